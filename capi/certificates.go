package main

// #include "ptg.h"
import "C"

import (
	"libptg/core"
	"libptg/core/proof"
)

// ownedResult is the object of a ptg_result.
type ownedResult struct {
	result *core.Result
	name   []byte // of the obstruction, terminated
	view   C.ptg_certificate
}

func (*ownedResult) kind() string { return "ptg_result" }

func (r *ownedResult) free() {
	r.result.Release()
	release(r.name)
}

func adoptResult(result *core.Result, err error) C.uintptr_t {
	r := &ownedResult{result: must(result, err)}
	return adopt(r, func() {
		if !result.Member {
			r.name = allocate(len(result.Obstruction.Name) + 1)
			copy(r.name, result.Obstruction.Name)
		}
		r.view = lendCertificate(&result.Certificate, r.name)
	})
}

//export goResultView
func goResultView(result C.uintptr_t, view *C.ptg_certificate) C.ptg_status {
	return guard(func() {
		certificate := lookup[*ownedResult](result).view
		clear(laterFields("view", view))
		certificate.size = view.size
		store("view", view, certificate)
	})
}

//export goResultFree
func goResultFree(result C.uintptr_t) { discard[*ownedResult](result) }

func lendCertificate(c *proof.Certificate, name []byte) C.ptg_certificate {
	return C.ptg_certificate{
		graph_class:      C.ptg_class(c.Class),
		member:           truth(c.Member),
		ordering:         lendInt32s(c.Ordering),
		light_count:      C.int64_t(c.LightCount),
		weights:          lendInt64s(c.Weights),
		threshold:        C.int64_t(c.Threshold),
		left:             lendInt32s(c.Left),
		right:            lendInt32s(c.Right),
		cliques:          lendGroups(c.Cliques),
		layers:           lendGroups(c.Layers),
		colors:           lendInt32s(c.Colors),
		independent:      lendInt32s(c.Independent),
		parents:          lendInt32s(c.Parents),
		obstruction_name: (*C.char)(lend(name)),
		obstruction:      lendInt32s(c.Obstruction.Vertices),
		paths:            lendGroups(c.Obstruction.Paths),
	}
}

func truth(b bool) C.int32_t {
	if b {
		return 1
	}
	return 0
}

func lendInt32s(s []int32) C.ptg_int32s {
	return C.ptg_int32s{data: (*C.int32_t)(lend(s)), length: C.int64_t(len(s))}
}

func lendInt64s(s []int64) C.ptg_int64s {
	return C.ptg_int64s{data: (*C.int64_t)(lend(s)), length: C.int64_t(len(s))}
}

func lendGroups(g proof.Groups) C.ptg_groups {
	return C.ptg_groups{starts: lendInt64s(g.Starts), vertices: lendInt32s(g.Vertices)}
}

func borrowCertificate(c *C.ptg_certificate) *proof.Certificate {
	requireKnownFields("certificate", c)
	if c.member != 0 && c.member != 1 {
		refuse(core.ErrArgument, "member is %d, but must be 1 or 0", c.member)
	}
	var name string
	if c.obstruction_name != nil {
		name = borrowString(c.obstruction_name, maxNameBytes)
	}
	return &proof.Certificate{
		Class:       proof.Class(c.graph_class),
		Member:      c.member == 1,
		Ordering:    borrowInt32s("ordering", &c.ordering),
		LightCount:  int(c.light_count),
		Weights:     borrow[int64]("weights", &c.weights.data, c.weights.length),
		Threshold:   int64(c.threshold),
		Left:        borrowInt32s("left", &c.left),
		Right:       borrowInt32s("right", &c.right),
		Cliques:     borrowGroups("cliques", &c.cliques),
		Layers:      borrowGroups("layers", &c.layers),
		Colors:      borrowInt32s("colors", &c.colors),
		Independent: borrowInt32s("independent", &c.independent),
		Parents:     borrowInt32s("parents", &c.parents),
		Obstruction: proof.Obstruction{
			Name:     name,
			Vertices: borrowInt32s("obstruction", &c.obstruction),
			Paths:    borrowGroups("paths", &c.paths),
		},
	}
}

func borrowInt32s(name string, s *C.ptg_int32s) []int32 {
	return borrow[int32](name, &s.data, s.length)
}

func borrowGroups(name string, g *C.ptg_groups) proof.Groups {
	return proof.Groups{
		Starts:   borrow[int64](name+".starts", &g.starts.data, g.starts.length),
		Vertices: borrowInt32s(name+".vertices", &g.vertices),
	}
}
