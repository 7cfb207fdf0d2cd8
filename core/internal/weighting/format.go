package weighting

import (
	"fmt"
	"math/big"
)

// Format writes a number for a message, shortening a long one.
func Format[N Number](number N) string {
	r, ok := any(number).(*big.Rat)
	switch {
	case !ok || r == nil:
		return fmt.Sprint(number)
	case r.Num().BitLen()+r.Denom().BitLen() > 128:
		return "about " + new(big.Float).SetRat(r).Text('g', 20)
	default:
		return r.RatString()
	}
}
