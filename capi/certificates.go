package main

// #include "ptg.h"
import "C"

import (
	"libptg/core"
	"libptg/core/proof"
)

// carryCertificate lists the fields of a certificate.
func carryCertificate(carry carrier, c *C.ptg_certificate, g *proof.Certificate) {
	carry.class(&c.graph_class, &g.Class)
	carry.flag("member", &c.member, &g.Member)
	carry.int32s("ordering", &c.ordering, &g.Ordering)
	carry.count(&c.light_count, &g.LightCount)
	carry.int64s("weights", &c.weights, &g.Weights)
	carry.int64(&c.threshold, &g.Threshold)
	carry.int32s("left", &c.left, &g.Left)
	carry.int32s("right", &c.right, &g.Right)
	carry.groups("cliques", &c.cliques, &g.Cliques)
	carry.groups("layers", &c.layers, &g.Layers)
	carry.int32s("colors", &c.colors, &g.Colors)
	carry.int32s("independent", &c.independent, &g.Independent)
	carry.int32s("parents", &c.parents, &g.Parents)
	carry.name(&c.obstruction_name, &g.Obstruction.Name)
	carry.int32s("obstruction", &c.obstruction, &g.Obstruction.Vertices)
	carry.groups("paths", &c.paths, &g.Obstruction.Paths)
}

func borrowCertificate(name string, c *C.ptg_certificate) *proof.Certificate {
	certificate := new(proof.Certificate)
	carryCertificate(borrower{}, readSized(name, c, firstCertificateSize), certificate)
	return certificate
}

func (l *lender) lendCertificate(c *C.ptg_certificate, certificate *proof.Certificate) {
	carryCertificate(l, c, certificate)
	if certificate.Member {
		c.obstruction_name = nil // "" would be the name of an unnamed obstruction
	}
}

// ownedResult is the object of a ptg_result.
type ownedResult struct {
	result *core.Result
	lender lender
	view   C.ptg_certificate
}

func (*ownedResult) kind() string { return "ptg_result" }

func (r *ownedResult) free() {
	r.result.Release()
	r.lender.free()
}

func adoptResult(result *core.Result, err error) C.uintptr_t {
	r := &ownedResult{result: must(result, err)}
	return adopt(r, func() { r.lender.lendCertificate(&r.view, &result.Certificate) })
}

//export goResultView
func goResultView(result C.uintptr_t, view *C.ptg_certificate) C.ptg_status {
	return guard(func() { writeSized("view", view, firstCertificateSize, &lookup[*ownedResult](result).view) })
}

//export goResultFree
func goResultFree(result C.uintptr_t) { discard[*ownedResult](result) }
