// Command capi is the C interface of include/ptg.h. It is built with
// -buildmode=c-shared or c-archive, and only translates: the algorithms are in
// package core.
//
// Every ptg_ function is defined in shim.c, which keeps the child of a fork out
// of the Go runtime and otherwise calls the export of the matching name here.
package main

// #cgo CFLAGS: -I${SRCDIR}/../include
// #cgo lint CFLAGS: -Wall -Wextra -Werror
import "C"

func main() {}
