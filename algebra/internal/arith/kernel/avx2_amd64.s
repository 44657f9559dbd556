#include "textflag.h"
#include "go_asm.h"
#include "macros_amd64.h"

// A Vec is four registers, and Y0 to Y3 hold the sums. That leaves no room for
// the multipliers of four rows, which are read from memory.

#define LOAD \
	VMOVDQU (DX), Y0   \
	VMOVDQU 32(DX), Y1 \
	VMOVDQU 64(DX), Y2 \
	VMOVDQU 96(DX), Y3

#define STORE \
	VMOVDQU Y0, (DX)   \
	VMOVDQU Y1, 32(DX) \
	VMOVDQU Y2, 64(DX) \
	VMOVDQU Y3, 96(DX)

#define BOUNDS(from, off) \
	VMOVDQU (off)(from), Y12    \
	VMOVDQU (off+32)(from), Y13 \
	VMOVDQU (off+64)(from), Y14 \
	VMOVDQU (off+96)(from), Y15

#define FOLDALL \
	FOLD(Y0, Y12, Y8) \
	FOLD(Y1, Y13, Y8) \
	FOLD(Y2, Y14, Y8) \
	FOLD(Y3, Y15, Y8)

#define FOURVECS \
	MOVQ 32(DX), R12 \
	MOVQ 40(DX), R13 \
	MOVQ 48(DX), R14 \
	MOVQ 56(DX), R15

#define ROWTERM(row, by) \
	VPBROADCASTQ (row)(BX*8), Y4 \
	MULADD(Y0, (by), Y4, Y8)     \
	MULADD(Y1, 32(by), Y4, Y8)   \
	MULADD(Y2, 64(by), Y4, Y8)   \
	MULADD(Y3, 96(by), Y4, Y8)

// UNPACK spreads the Packed at row+AX over Y4 to Y7.
#define UNPACK(row) \
	VMOVDQU (row)(AX*1), Y4   \
	VMOVDQU 32(row)(AX*1), Y5 \
	VPSRLQ  $32, Y4, Y6       \
	VPSRLQ  $32, Y5, Y7

#define LANETERM(row, by) \
	UNPACK(row)                \
	MULADD(Y0, (by), Y4, Y8)   \
	MULADD(Y1, 32(by), Y5, Y8) \
	MULADD(Y2, 64(by), Y6, Y8) \
	MULADD(Y3, 96(by), Y7, Y8)

#define ANY \
	VPOR   Y0, Y1, Y4 \
	VPOR   Y2, Y3, Y5 \
	VPOR   Y4, Y5, Y4 \
	VPTEST Y4, Y4

// func packVector(p *Packed, v *Vec)
TEXT ·packVector(SB), NOSPLIT, $0-16
	MOVQ    v+8(FP), DX
	VMOVDQU 64(DX), Y0
	VMOVDQU 96(DX), Y1
	VPSLLQ  $32, Y0, Y0
	VPSLLQ  $32, Y1, Y1
	VPOR    (DX), Y0, Y0
	VPOR    32(DX), Y1, Y1
	MOVQ    p+0(FP), DX
	VMOVDQU Y0, (DX)
	VMOVDQU Y1, 32(DX)
	VZEROUPPER
	RET

// func negateVector(m *Moduli, v *Vec) bool
TEXT ·negateVector(SB), NOSPLIT, $0-17
	MOVQ v+8(FP), DX
	LOAD
	ANY
	JZ   done
	MOVQ m+0(FP), AX
	BOUNDS(AX, Moduli_prime)
	NEGATE(Y0, Y12, Y4, Y5, 0)
	NEGATE(Y1, Y13, Y4, Y5, 32)
	NEGATE(Y2, Y14, Y4, Y5, 64)
	NEGATE(Y3, Y15, Y4, Y5, 96)
	STORE
	ANY

done:
	SETNE ret+16(FP)
	VZEROUPPER
	RET

// func addRowVector(m *Moduli, acc *Vec, cols []uint32, row *uint64, by *Vec)
TEXT ·addRowVector(SB), NOSPLIT, $0-56
	MOVQ m+0(FP), AX
	MOVQ acc+8(FP), DI
	MOVQ cols_base+16(FP), SI
	MOVQ cols_len+24(FP), CX
	MOVQ row+40(FP), R8
	MOVQ by+48(FP), R12
	BOUNDS(AX, Moduli_bound)
	XORQ BX, BX

loop:
	COLUMN
	LOAD
	ROWTERM(R8, R12)
	FOLDALL
	STORE
	INCQ BX
	CMPQ BX, CX
	JLT  loop
	VZEROUPPER
	RET

// func addRowsFourVector(m *Moduli, acc *Vec, cols []uint32, f *Four[uint64])
TEXT ·addRowsFourVector(SB), NOSPLIT, $0-48
	MOVQ m+0(FP), AX
	MOVQ acc+8(FP), DI
	MOVQ cols_base+16(FP), SI
	MOVQ cols_len+24(FP), CX
	MOVQ f+40(FP), DX
	ROWS
	FOURVECS
	BOUNDS(AX, Moduli_bound)
	MOVBLZX Moduli_tight(AX), AX
	XORQ    BX, BX

loop:
	COLUMN
	LOAD
	ROWTERM(R8, R12)
	ROWTERM(R9, R13)
	TESTL AX, AX
	JNZ   tight

rest:
	ROWTERM(R10, R14)
	ROWTERM(R11, R15)
	FOLDALL
	STORE
	INCQ BX
	CMPQ BX, CX
	JLT  loop
	VZEROUPPER
	RET

tight:
	FOLDALL
	JMP rest

// func addLanesVector(m *Moduli, acc *Vec, cols []uint32, row *Packed, by *Vec)
TEXT ·addLanesVector(SB), NOSPLIT, $0-56
	MOVQ m+0(FP), AX
	MOVQ acc+8(FP), DI
	MOVQ cols_base+16(FP), SI
	MOVQ cols_len+24(FP), CX
	MOVQ row+40(FP), R8
	MOVQ by+48(FP), R12
	BOUNDS(AX, Moduli_bound)
	XORQ BX, BX
	XORQ AX, AX

loop:
	COLUMN
	LOAD
	LANETERM(R8, R12)
	FOLDALL
	STORE
	ADDQ $64, AX
	INCQ BX
	CMPQ BX, CX
	JLT  loop
	VZEROUPPER
	RET

// func addLanesFourVector(m *Moduli, acc *Vec, cols []uint32, f *Four[Packed])
TEXT ·addLanesFourVector(SB), NOSPLIT, $0-48
	MOVQ m+0(FP), AX
	MOVQ acc+8(FP), DI
	MOVQ cols_base+16(FP), SI
	MOVQ cols_len+24(FP), CX
	MOVQ f+40(FP), DX
	ROWS
	FOURVECS
	BOUNDS(AX, Moduli_bound)
	XORQ BX, BX
	XORQ AX, AX

loop:
	COLUMN
	LOAD
	LANETERM(R8, R12)
	LANETERM(R9, R13)
	LANETERM(R10, R14)
	LANETERM(R11, R15)
	FOLDALL
	STORE
	ADDQ $64, AX
	INCQ BX
	CMPQ BX, CX
	JLT  loop
	VZEROUPPER
	RET

#define SCALE(at, even, odd, evenPrime, oddPrime) \
	VMOVDQU  at(R8), Y6                    \
	VPSRLQ   $32, Y6, Y7                   \
	VMOVDQU  at(DX), even                  \
	VPSRLQ   $32, even, odd                \
	VPMULUDQ Y6, even, even                \
	VPMULUDQ Y7, odd, odd                  \
	REDUCE(even, evenPrime, Y4, Y5, at)    \
	REDUCE(odd, oddPrime, Y4, Y5, (at+64)) \
	VPSLLQ   $32, odd, odd                 \
	VPOR     odd, even, even               \
	VMOVDQU  even, at(DX)

// func scaleVector(m *Moduli, row []Packed, by *Packed)
TEXT ·scaleVector(SB), NOSPLIT, $0-40
	MOVQ m+0(FP), AX
	MOVQ row_base+8(FP), DX
	MOVQ row_len+16(FP), CX
	MOVQ by+32(FP), R8
	BOUNDS(AX, Moduli_prime)

loop:
	SCALE(0, Y0, Y2, Y12, Y14)
	SCALE(32, Y1, Y3, Y13, Y15)
	ADDQ $64, DX
	DECQ CX
	JNZ  loop
	VZEROUPPER
	RET

// func dotVector(sum *Vec, xs []uint32, table *Packed, bound *Vec)
TEXT ·dotVector(SB), NOSPLIT, $0-48
	MOVQ bound+40(FP), DX
	BOUNDS(DX, 0)
	MOVQ sum+0(FP), DX
	MOVQ xs_base+8(FP), SI
	MOVQ xs_len+16(FP), CX
	MOVQ table+32(FP), R8
	LOAD
	XORQ AX, AX

loop:
	VPBROADCASTD (SI), Y9
	UNPACK(R8)
	MULADD(Y0, Y9, Y4, Y8)
	MULADD(Y1, Y9, Y5, Y8)
	MULADD(Y2, Y9, Y6, Y8)
	MULADD(Y3, Y9, Y7, Y8)
	FOLDALL
	ADDQ $4, SI
	ADDQ $64, AX
	DECQ CX
	JNZ  loop
	STORE
	VZEROUPPER
	RET

// func addMulVector(dst *uint64, src []uint64, c, ratio, p uint64)
TEXT ·addMulVector(SB), NOSPLIT, $0-56
	MOVQ         dst+0(FP), DI
	MOVQ         src_base+8(FP), SI
	MOVQ         src_len+16(FP), CX
	VPBROADCASTQ c+32(FP), Y4
	VPBROADCASTQ ratio+40(FP), Y5
	VPBROADCASTQ p+48(FP), Y6
	XORQ         BX, BX

loop:
	VMOVDQU  (SI)(BX*8), Y0
	VPMULUDQ Y5, Y0, Y1
	VPMULUDQ Y4, Y0, Y0
	VPSRLQ   $32, Y1, Y1
	VPMULUDQ Y6, Y1, Y1
	VPSUBQ   Y1, Y0, Y0
	FOLD(Y0, Y6, Y1)
	VPADDQ   (DI)(BX*8), Y0, Y0
	FOLD(Y0, Y6, Y1)
	VMOVDQU  Y0, (DI)(BX*8)
	ADDQ     $4, BX
	CMPQ     BX, CX
	JLT      loop
	VZEROUPPER
	RET
