// Package fault defines the errors of the library and how they leave a call.
//
// Code below the core package does not return errors: it raises them, and
// job.Run turns them back into values. Running out of memory and being
// cancelled can happen on almost any line, and this keeps both out of the
// algorithms.
package fault

import (
	"errors"
	"fmt"
	"strconv"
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
	for _, arg := range args {
		if v, ok := arg.(Vertex); ok {
			err.Vertices = append(err.Vertices, int32(v))
		}
	}
	return err
}

// Raise abandons the call in progress with the error New(kind, format, args...).
func Raise(kind error, format string, args ...any) {
	panic(New(kind, format, args...))
}

// Internal returns the error for something that cannot happen.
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
