package graph6

// mostInOneCharacter is the most vertices whose number takes one character.
const mostInOneCharacter = 62

// MostWritten is the most vertices whose number takes four characters, and so the
// most that Length and AppendRuns take.
const MostWritten = 258_047

// Length returns the length of a line of graph6 for n vertices, without its newline.
func Length(n int) int {
	if n <= mostInOneCharacter {
		return 1 + bodyLength(n)
	}
	return 4 + bodyLength(n)
}

func bodyLength(n int) int { return (n*(n-1)/2 + 5) / 6 }

// AppendRuns appends the graph6 of the graph in which u < v are adjacent exactly
// when earliest[v] <= u.
func AppendRuns(text []byte, earliest []int32) []byte {
	if n := len(earliest); n <= mostInOneCharacter {
		text = append(text, bias+byte(n))
	} else {
		text = append(text, '~', bias+byte(n>>12), bias+byte(n>>6&63), bias+byte(n&63))
	}
	// At most five bits wait in pending, so this many more always fit.
	const stride = 58
	var pending uint64
	held := 0
	for v, first := range earliest {
		// The column of v is zeros and then ones.
		for left, ones := v, v-int(first); left > 0; {
			taken := min(left, stride)
			left -= taken
			pending = pending<<(taken&63) | (1<<(min(max(ones-left, 0), taken)&63) - 1)
			for held += taken; held >= 6; {
				held -= 6
				text = append(text, bias+byte(pending>>(held&63)&63))
			}
		}
	}
	if held > 0 {
		text = append(text, bias+byte(pending<<(6-held)&63))
	}
	return text
}
