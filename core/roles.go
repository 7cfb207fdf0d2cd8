package core

import (
	"context"

	"libptg/core/internal/costs"
	"libptg/core/internal/inference"
	"libptg/core/internal/job"
	"libptg/core/proof"
)

// Role is what a vertex is in a member. It depends on the graph and not on the weights, so
// twins share it. The numbers are those of the C ABI.
type Role = inference.Role

// The roles. A unit interval graph has neither a core nor a periphery.
const (
	RoleNeither Role = inference.Neither
	// RoleCore is that of the periphery's neighbours, which are all joined to each other.
	RoleCore Role = inference.Core
	// RolePeriphery is that of the vertices with an edge that can be light, and cannot
	// trade places with a heavy one. No two of them are joined.
	RolePeriphery Role = inference.Periphery
)

// Roles describe a member. The arrays are by vertex.
type Roles struct {
	// Light counts the vertices that weigh less than half the threshold. A unit interval yes has none.
	Light  int
	Role   []Role
	Degree []int32
	// Component numbers the Components from 0, by falling size and then by rising weight.
	Component  []int32
	Components int
	owned
}

// RolesOf describes the member of a yes that has weights, such as a fit's Edited, in O(n) time.
func RolesOf(ctx context.Context, yes *proof.Certificate, o Options) (_ *Roles, err error) {
	r := new(Roles)
	r.owned, err = runKeepingMemory(ctx, o, func(j *job.Job) {
		n := 0
		if yes != nil {
			n = len(yes.Weights)
		}
		member := memberOf(j, yes, n, "the certificate")
		component, count := inference.Components(j, member)
		r.Role, r.Component, r.Components = job.Keep(j, inference.Roles(j, member)), job.Keep(j, component), count
		r.Degree = job.Result[int32](j, n)
		m := (&costs.Network{N: n}).Member(j, member)
		for v, weight := range yes.Weights {
			if r.Degree[v] = m.Degree(int32(v)); weight < yes.Threshold-weight && yes.Class != proof.UnitInterval {
				r.Light++
			}
		}
	})
	if err != nil {
		return nil, err
	}
	return r, nil
}
