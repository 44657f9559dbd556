//go:build amd64 || arm64

// func growStack()
TEXT ·growStack(SB), 0, $0x1100000-0
	RET
