package job

import "libptg/core/internal/fault"

// Alongside runs side and main, at the same time if side visits enough elements to earn a
// thread. main may use j. What side takes is freed when it ends, and if both raise, it is
// side's error that is reported, as if side had run first.
func (j *Job) Alongside(work int, side func(*Job), main func()) {
	fork := j.Fork()
	runSide := func() {
		defer fork.Close()
		side(fork)
	}
	if j.Workers(work) == 1 {
		runSide()
		main()
		return
	}
	fork.threads = j.threads - 1
	sideFailure := make(chan *fault.Error)
	go func() { sideFailure <- fault.Catch(runSide) }()
	mainFailure := fault.Catch(main)
	for _, failure := range []*fault.Error{<-sideFailure, mainFailure} {
		if failure != nil {
			panic(failure)
		}
	}
}
