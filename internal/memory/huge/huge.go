// Package huge asks Linux for huge pages in the heap that is yet to be used. A fresh small page can
// cost more than the work that fills it, above all in a virtual machine.
//
// Go maps its heap piece by piece and forgets advice given beforehand. So a range has to be allocated,
// marked and freed again, all without being touched. Only a stack is freed without a collection.
package huge

// Step is the number of bytes that are marked at a time.
const Step = 32 << 20
