package main

// #include "ptg.h"
import "C"

import (
	"context"

	"libptg/core"
)

//export goRoles
func goRoles(yes *C.ptg_certificate, options *C.ptg_options, roles, components, degrees **C.int32_t, lightCount *C.int64_t) C.ptg_status {
	return call(options, func(ctx context.Context, o core.Options) {
		required("light_count", lightCount)
		r := must(core.RolesOf(ctx, borrowCertificate("yes", yes), o))
		defer r.Release()
		n := C.int64_t(len(r.Role))
		copy(borrow[core.Role]("roles", roles, n), r.Role)
		copy(borrow[int32]("components", components, n), r.Component)
		copy(borrow[int32]("degrees", degrees, n), r.Degree)
		*lightCount = C.int64_t(r.Light)
	})
}
