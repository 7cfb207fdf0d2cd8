package main

func Example() {
	main()
	// Output:
	// yes: weights [5 1 1 3] with threshold 5
	// no: C4 on [3 0 1 2]
}
