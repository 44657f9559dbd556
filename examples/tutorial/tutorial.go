// Package tutorial embeds the lessons that the builtin tutorial steps through.
//
// A lesson is a script. Its first line is a comment with the title, and blank
// lines part its steps. Each step is a comment followed by any statements, and
// the last two are the exercises and their answers.
package tutorial

import "embed"

// Lessons holds the scripts, whose names sort in the order of the course.
//
//go:embed *.diq
var Lessons embed.FS
