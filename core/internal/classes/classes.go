// Package classes recognises five classes that neighbour the paired threshold
// graphs: chordal, interval, split, threshold and trivially perfect graphs.
//
// For each class X, IsX decides and X also returns a certificate. All need a
// symmetric graph, and those for chordal and interval graphs a search.LexBFS of it. The
// sixth neighbour, the unit interval graphs, is in package ordering, since paired
// threshold graphs are built from them.
package classes

// none stands for a missing vertex or clique.
const none = -1
