package main

// #include "ptg.h"
import "C"

import (
	"unsafe"

	"libptg/core"
)

func dataOf(d *C.ptg_data) core.Data {
	d = readSized("data", d, firstDataSize)
	return core.Data{
		Graph:      graphOf(&d.graph),
		Strengths:  borrowIfGiven[float64]("strengths", &d.strengths.data, d.strengths.length),
		Cutoff:     float64(d.cutoff),
		Unobserved: borrowInt32s("unobserved", &d.unobserved),
		Rows:       borrowIfGiven[int32]("rows", &d.rows.data, d.rows.length),
	}
}

// borrowIfGiven is borrow for an array that means one thing if it is NULL, and another if it is empty.
func borrowIfGiven[T, Pointer any](name string, data *Pointer, length C.int64_t) []T {
	if length == 0 && *(*uintptr)(unsafe.Pointer(data)) != 0 {
		return []T{}
	}
	return borrow[T](name, data, length)
}
