// Package start marks the first chunk of the heap when it is imported. It imports so little that
// this comes before most other packages allocate.
package start

import "diq/internal/memory/huge"

func init() { huge.MarkFirst() }
