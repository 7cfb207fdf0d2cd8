package main

// #include "ptg.h"
import "C"

import (
	"context"
	"errors"

	"libptg/core"
)

// ownedForm is the object of a ptg_canonical_form.
type ownedForm struct{ form *core.CanonicalForm }

func (*ownedForm) kind() string { return "ptg_canonical_form" }
func (f *ownedForm) free()      { f.form.Release() }

// mustBeMember is like must, but first frees the obstruction that a NonMemberError
// holds, because C gets no handle with which to free it.
func mustBeMember[T any](value T, err error) T {
	if refusal, ok := errors.AsType[*core.NonMemberError](err); ok {
		refusal.Proof.Release()
	}
	return must(value, err)
}

//export goCanonicalize
func goCanonicalize(graph *C.ptg_csr, options *C.ptg_options, form *C.uintptr_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("form", form)
		*form = adopt(&ownedForm{mustBeMember(core.Canonicalize(ctx, graphOf(graph), o))}, nil)
	})
}

//export goCanonicalFormView
func goCanonicalFormView(form C.uintptr_t, code *C.ptg_bytes, ordering *C.ptg_int32s) C.ptg_status {
	return guard(func() {
		f := lookup[*ownedForm](form).form
		store("code", code, C.ptg_bytes{data: (*C.uint8_t)(lend(f.Code)), length: C.int64_t(len(f.Code))})
		store("ordering", ordering, lendInt32s(f.Ordering))
	})
}

//export goCanonicalFormFree
func goCanonicalFormFree(form C.uintptr_t) { discard[*ownedForm](form) }

//export goFindIsomorphism
func goFindIsomorphism(first, second *C.ptg_csr, options *C.ptg_options, exists *C.int32_t, mapping **C.int32_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("exists", exists)
		g, h := graphOf(required("first", first)), graphOf(required("second", second))
		images := borrow[int32]("mapping", mapping, first.vertex_count)
		found := mustBeMember(core.FindIsomorphism(ctx, g, h, o))
		defer found.Release()
		copy(images, found.Mapping)
		*exists = truth(found.Exists)
	})
}
