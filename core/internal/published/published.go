// Package published holds the algorithms as Rong, Cao and Wang give them (arXiv
// 1909.13029): recognition by a clique path, the check of a paired threshold
// partition, and canonical partitions. docs/mathematics/paper.md lists the errata.
package published
