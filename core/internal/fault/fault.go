// Package fault defines the errors of the library and how they leave a call.
//
// The internal packages do not return errors: they raise them, by a panic, and
// job.Run turns them back into values. Running out of memory and being
// cancelled can happen on almost any line, and this keeps both out of the
// algorithms.
package fault

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// The kinds of failure.
var (
	ErrArgument   = errors.New("invalid argument")
	ErrMalformed  = errors.New("malformed graph")
	ErrAsymmetric = errors.New("asymmetric graph")
	ErrLimit      = errors.New("past a limit")
	ErrRejected   = errors.New("claim rejected")
	ErrMemory     = errors.New("out of memory")
	ErrInternal   = errors.New("internal fault")
)

// Error is a failure together with the vertices that show it.
type Error struct {
	Kind     error
	Message  string
	Vertices []int32
	// Offsets has, for each of Vertices, the byte of Message at which its number starts.
	Offsets []int32
}

func (e *Error) Error() string { return e.Message }
func (e *Error) Unwrap() error { return e.Kind }

// Vertex marks an argument of New as a vertex. It prints as "vertex 7", which
// wrappers replace by the caller's label.
type Vertex int32

func (v Vertex) String() string { return "vertex " + strconv.Itoa(int(v)) }

// New formats an error and records the vertices among args.
func New(kind error, format string, args ...any) *Error {
	err := &Error{Kind: kind, Message: fmt.Sprintf(format, args...)}
	// The same message with a NUL for each vertex's number shows where the numbers are.
	blanked := slices.Clone(args)
	for i, arg := range args {
		if v, ok := arg.(Vertex); ok {
			err.Vertices, blanked[i] = append(err.Vertices, int32(v)), "vertex \x00"
		}
	}
	pieces, at := strings.Split(fmt.Sprintf(format, blanked...), "\x00"), 0
	for i, v := range err.Vertices {
		at += len(pieces[i])
		err.Offsets = append(err.Offsets, int32(at))
		at += len(strconv.Itoa(int(v)))
	}
	return err
}

// Prefixed returns the same error with some words before its message.
func (e *Error) Prefixed(words string) *Error {
	longer := &Error{Kind: e.Kind, Message: words + e.Message, Vertices: e.Vertices}
	for _, at := range e.Offsets {
		longer.Offsets = append(longer.Offsets, at+int32(len(words)))
	}
	return longer
}

// Raise abandons the call in progress with the error New(kind, format, args...).
func Raise(kind error, format string, args ...any) {
	panic(New(kind, format, args...))
}

// Internal returns the error for a bug in the library.
func Internal(cause any) *Error {
	return New(ErrInternal, "internal fault in libptg, please report it: %v", cause)
}

// Catch runs f and returns what it raised. Any other panic is an ErrInternal.
func Catch(f func()) (err *Error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *Error:
			err = cause
		default:
			err = Internal(cause)
		}
	}()
	f()
	return nil
}
