package core_test

import (
	"slices"
	"testing"

	"libptg/core"
	"libptg/core/proof"
)

func rolesOf(g graph, class proof.Class) (roles *core.Roles, isMember bool) {
	r := must(core.Recognize(ctx, g.csr(), class, defaults))
	if !r.Member {
		return nil, false
	}
	return must(core.RolesOf(ctx, &r.Certificate, defaults)), true
}

func areTwins(m matrix, u, v int) bool { return (m[u]^m[v])&^(1<<u|1<<v) == 0 }

// flawOfRoles holds roles to what the documentation says of them.
func flawOfRoles(g graph, r *core.Roles) string {
	m, periphery := g.matrix(), []int32{}
	for v, role := range r.Role {
		if role == core.RolePeriphery {
			periphery = append(periphery, int32(v))
		}
	}
	if _, isUnit := rolesOf(g, proof.UnitInterval); isUnit && len(periphery) > 0 {
		return "a unit interval graph has no periphery"
	}
	for u := range g {
		touches := slices.ContainsFunc(periphery, func(v int32) bool { return m.has(u, int(v)) })
		if touches != (r.Role[u] == core.RoleCore) || int(r.Degree[u]) != len(g[u]) {
			return "the core is the neighbours of the periphery, and degrees are the graph's"
		}
		for v, distance := range distancesFrom(g, u)[:u] {
			switch {
			case areTwins(m, u, v) && r.Role[u] != r.Role[v]:
				return "twins share a role"
			case r.Role[u] == core.RoleCore && r.Role[v] == core.RoleCore && !m.has(u, v):
				return "the core is a clique"
			case (distance >= 0) != (r.Component[u] == r.Component[v]):
				return "components are the graph's"
			}
		}
	}
	sizes := make([]int, r.Components)
	for _, c := range r.Component {
		sizes[c]++
	}
	if slices.Reverse(sizes); !slices.IsSorted(sizes) || slices.Contains(sizes, 0) {
		return "components fall in size"
	}
	return ""
}

func TestRolesBelongToTheGraph(t *testing.T) {
	random := seeded(1)
	check := func(g graph) {
		roles, isMember := rolesOf(g, proof.PairedThreshold)
		if !isMember {
			return
		}
		if flaw := flawOfRoles(g, roles); flaw != "" {
			t.Fatalf("%v has the roles %v, but %s", g, roles.Role, flaw)
		}
		for _, class := range []proof.Class{proof.PairedThreshold, proof.PairedThreshold, proof.PairedThreshold, proof.Threshold} {
			names := random.Perm(len(g))
			other, isMember := rolesOf(g.induced(names), class)
			for v := 0; isMember && v < len(g); v++ {
				if other.Role[v] != roles.Role[names[v]] {
					t.Fatalf("%v has the roles %v, but %v when renamed by %v", g, roles.Role, other.Role, names)
				}
			}
		}
	}
	for n := range 9 {
		eachMember(n, func(w core.Weighting[int64]) { check(graphOfWeights(w)) })
	}
	for range rounds(300) {
		check(graphOfWeights(anyWeighting(random, 9+random.IntN(25))))
	}
}

func TestRolesOfKnownGraphs(t *testing.T) {
	for edges, want := range map[string]string{
		"01 02 03":             "cppp",
		"01 02 03 34 45":       "cpp---",
		"01 02 03 04 34":       "cpp--",
		"01 02 03 04 12 13":    "ccppp",
		"01 12 23 34":          "-----",
		"01 02 03 45":          "cppp---",
		"01 12 23 14 24 15 25": "-cc-pp",
	} {
		roles, _ := rolesOf(parse(len(want), edges), proof.PairedThreshold)
		got := ""
		for _, role := range roles.Role {
			got += string("-cp"[role])
		}
		if got != want {
			t.Errorf("%s has the roles %s, not %s", edges, got, want)
		}
	}
}

func TestLightVerticesWeighUnderHalfTheThreshold(t *testing.T) {
	yes := &proof.Certificate{Class: proof.PairedThreshold, Member: true, Weights: []int64{4, 5, 2, 9}, Threshold: 10}
	if light := must(core.RolesOf(ctx, yes, defaults)).Light; light != 2 {
		t.Errorf("got %d light vertices", light)
	}
	yes.Class = proof.UnitInterval
	if light := must(core.RolesOf(ctx, yes, defaults)).Light; light != 0 {
		t.Errorf("got %d light vertices in a unit interval graph", light)
	}
	wantError(t, errorOf(core.RolesOf(ctx, nil, defaults)), core.ErrArgument, "no yes")
}
