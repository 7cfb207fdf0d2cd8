package main

// #include "ptg.h"
import "C"

import (
	"context"
	"sync/atomic"
	"time"

	"libptg/core"
)

// cancelFlag is a caller's flag as a context. It has no Done channel, which
// would need a goroutine to watch the flag: the core only polls Err.
type cancelFlag struct{ flag *int32 }

func (cancelFlag) Deadline() (time.Time, bool) { return time.Time{}, false }
func (cancelFlag) Done() <-chan struct{}       { return nil }
func (cancelFlag) Value(any) any               { return nil }

func (c cancelFlag) Err() error {
	if atomic.LoadInt32(c.flag) != 0 {
		return context.Canceled
	}
	return nil
}

func optionsOf(options *C.ptg_options) (context.Context, core.Options) {
	ctx, o := context.Background(), core.Options{Allocator: allocator{}}
	if options == nil {
		return ctx, o
	}
	requireKnownFields("options", options)
	o.Threads, o.Method = int(options.threads), core.Method(options.method)
	if options.cancel != nil {
		ctx = cancelFlag{required("cancel", (*int32)(options.cancel))}
	}
	return ctx, o
}

// poll abandons the call if it was cancelled.
func poll(ctx context.Context) {
	if err := ctx.Err(); err != nil {
		refuse(err, "the call was cancelled")
	}
}
