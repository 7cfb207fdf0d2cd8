// Package inference turns fits into findings. docs/mathematics/statistics.md states each method.
//
//	roles              the core, the periphery and the components of a member
//	rates, estimate    the cutoff that makes the data most likely
//	null, pairset      random networks that are like a given one
//	runs               many fits: of those networks, or with some pairs hidden
//	stability          how far the fits with hidden pairs agree
//
// "Core" here is always a network's core.
package inference
