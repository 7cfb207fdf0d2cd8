package main

// #include "host.h"
import "C"

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"unsafe"

	"libptg/core"
)

var errHandle = errors.New("bad handle")

var statuses = map[error]C.ptg_status{
	core.ErrArgument:   C.PTG_ERROR_ARGUMENT,
	core.ErrMalformed:  C.PTG_ERROR_MALFORMED,
	core.ErrAsymmetric: C.PTG_ERROR_ASYMMETRIC,
	core.ErrLimit:      C.PTG_ERROR_LIMIT,
	core.ErrRejected:   C.PTG_ERROR_REJECTED,
	core.ErrMemory:     C.PTG_ERROR_MEMORY,
	context.Canceled:   C.PTG_ERROR_CANCELLED,
	errHandle:          C.PTG_ERROR_HANDLE,
}

// guard runs the body of an export, and turns whatever ends it early into a
// status and the calling thread's last error.
func guard(body func()) (status C.ptg_status) {
	defer func() {
		if cause := recover(); cause != nil {
			status = report(cause)
		}
	}()
	debug.SetPanicOnFault(true)
	body()
	return C.PTG_OK
}

// refuse abandons the body that guard is running.
func refuse(kind error, format string, args ...any) {
	panic(&core.Error{Kind: kind, Message: fmt.Sprintf(format, args...)})
}

// check abandons the body that guard is running if err is not nil.
func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

// deliver stores how much a call wrote before it checks err, as C needs the count after a failure too.
func deliver[N int | int64](count *C.int64_t, delivered N, err error) {
	*count = C.int64_t(delivered)
	check(err)
}

// report stores the cause of a panic as the calling thread's last error, and returns its status.
func report(cause any) C.ptg_status {
	var failure *core.Error
	if err, _ := cause.(error); !errors.As(err, &failure) {
		failure = &core.Error{Message: fmt.Sprint("internal fault in libptg, please report it: ", cause)}
	}
	// An export stays on its caller's thread, so this is that thread's error.
	C.host_set_error(
		(*C.char)(unsafe.Pointer(unsafe.StringData(failure.Message))), C.size_t(len(failure.Message)),
		(*C.int32_t)(unsafe.SliceData(failure.Vertices)), (*C.int32_t)(unsafe.SliceData(failure.Offsets)),
		C.size_t(min(len(failure.Vertices), len(failure.Offsets))))
	if status, ok := statuses[failure.Kind]; ok {
		return status
	}
	return C.PTG_ERROR_INTERNAL
}
