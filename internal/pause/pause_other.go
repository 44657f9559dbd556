//go:build !js

// Package pause lets goroutines share the one thread of WebAssembly, where none is preempted. Without
// it, no timer would fire during a computation: routes would not take turns, the memory would not
// be watched, and the page could not be heard. Elsewhere it costs nothing.
package pause

// Point stands beside each check for cancellation.
func Point() {}

// Deep is told the depth of a recursion that the user's text controls.
func Deep(int) {}
