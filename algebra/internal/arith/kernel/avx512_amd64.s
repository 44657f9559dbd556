#include "textflag.h"
#include "go_asm.h"
#include "macros_amd64.h"

// A Vec is two registers. Z0 and Z1 hold the sums, and Z14 and Z15 their bounds.

#define BOUNDS \
	VMOVDQU64 Moduli_bound(AX), Z14 \
	VMOVDQU64 (Moduli_bound+64)(AX), Z15

#define VEC(at, even, odd) \
	MOVQ      at, R12     \
	VMOVDQU64 (R12), even \
	VMOVDQU64 64(R12), odd

#define FOURVECS \
	VEC(32(DX), Z6, Z7)   \
	VEC(40(DX), Z8, Z9)   \
	VEC(48(DX), Z10, Z11) \
	VEC(56(DX), Z12, Z13)

#define LOAD \
	VMOVDQU64 (DX), Z0 \
	VMOVDQU64 64(DX), Z1

#define FOLDBOTH \
	FOLD(Z0, Z14, Z2) \
	FOLD(Z1, Z15, Z3)

#define STORE \
	VMOVDQU64 Z0, (DX) \
	VMOVDQU64 Z1, 64(DX)

#define ROWTERM(row, even, odd) \
	VPBROADCASTQ (row)(BX*8), Z4 \
	MULADD(Z0, even, Z4, Z2)     \
	MULADD(Z1, odd, Z4, Z3)

#define LANETERM(at, even, odd) \
	VMOVDQU64 at, Z4         \
	VPSRLQ    $32, Z4, Z5    \
	MULADD(Z0, even, Z4, Z2) \
	MULADD(Z1, odd, Z5, Z3)

// func pack512(p *Packed, v *Vec)
TEXT ·pack512(SB), NOSPLIT, $0-16
	MOVQ      v+8(FP), DX
	LOAD
	VPSLLQ    $32, Z1, Z1
	VPORQ     Z1, Z0, Z0
	MOVQ      p+0(FP), DX
	VMOVDQU64 Z0, (DX)
	VZEROUPPER
	RET

// func negate512(m *Moduli, v *Vec) bool
TEXT ·negate512(SB), NOSPLIT, $0-17
	MOVQ     v+8(FP), DX
	LOAD
	VPORQ    Z0, Z1, Z2
	VPTESTMQ Z2, Z2, K1
	KORTESTW K1, K1
	JZ       done
	MOVQ     m+0(FP), AX
	VMOVDQU64 Moduli_prime(AX), Z14
	VMOVDQU64 (Moduli_prime+64)(AX), Z15
	NEGATE(Z0, Z14, Z2, Z3, 0)
	NEGATE(Z1, Z15, Z4, Z5, 64)
	STORE
	VPORQ    Z0, Z1, Z2
	VPTESTMQ Z2, Z2, K1
	KORTESTW K1, K1

done:
	SETNE ret+16(FP)
	VZEROUPPER
	RET

// func addRow512(m *Moduli, acc *Vec, cols []uint32, row *uint64, by *Vec)
TEXT ·addRow512(SB), NOSPLIT, $0-56
	MOVQ m+0(FP), AX
	MOVQ acc+8(FP), DI
	MOVQ cols_base+16(FP), SI
	MOVQ cols_len+24(FP), CX
	MOVQ row+40(FP), R8
	MOVQ by+48(FP), DX
	VEC(DX, Z6, Z7)
	BOUNDS
	XORQ BX, BX

loop:
	COLUMN
	LOAD
	ROWTERM(R8, Z6, Z7)
	FOLDBOTH
	STORE
	INCQ BX
	CMPQ BX, CX
	JLT  loop
	VZEROUPPER
	RET

// func addRowsFour512(m *Moduli, acc *Vec, cols []uint32, f *Four[uint64])
TEXT ·addRowsFour512(SB), NOSPLIT, $0-48
	MOVQ m+0(FP), AX
	MOVQ acc+8(FP), DI
	MOVQ cols_base+16(FP), SI
	MOVQ cols_len+24(FP), CX
	MOVQ f+40(FP), DX
	ROWS
	FOURVECS
	BOUNDS
	MOVBLZX Moduli_tight(AX), AX
	XORQ    BX, BX

loop:
	COLUMN
	LOAD
	ROWTERM(R8, Z6, Z7)
	ROWTERM(R9, Z8, Z9)
	TESTL AX, AX
	JNZ   tight

rest:
	ROWTERM(R10, Z10, Z11)
	ROWTERM(R11, Z12, Z13)
	FOLDBOTH
	STORE
	INCQ BX
	CMPQ BX, CX
	JLT  loop
	VZEROUPPER
	RET

tight:
	FOLDBOTH
	JMP rest

// func addLanes512(m *Moduli, acc *Vec, cols []uint32, row *Packed, by *Vec)
TEXT ·addLanes512(SB), NOSPLIT, $0-56
	MOVQ m+0(FP), AX
	MOVQ acc+8(FP), DI
	MOVQ cols_base+16(FP), SI
	MOVQ cols_len+24(FP), CX
	MOVQ row+40(FP), R8
	MOVQ by+48(FP), DX
	VEC(DX, Z6, Z7)
	BOUNDS
	XORQ BX, BX

loop:
	COLUMN
	LOAD
	LANETERM((R8), Z6, Z7)
	FOLDBOTH
	STORE
	ADDQ $64, R8
	INCQ BX
	CMPQ BX, CX
	JLT  loop
	VZEROUPPER
	RET

// func addLanesFour512(m *Moduli, acc *Vec, cols []uint32, f *Four[Packed])
TEXT ·addLanesFour512(SB), NOSPLIT, $0-48
	MOVQ m+0(FP), AX
	MOVQ acc+8(FP), DI
	MOVQ cols_base+16(FP), SI
	MOVQ cols_len+24(FP), CX
	MOVQ f+40(FP), DX
	ROWS
	FOURVECS
	BOUNDS
	XORQ BX, BX
	XORQ AX, AX

loop:
	COLUMN
	LOAD
	LANETERM((R8)(AX*1), Z6, Z7)
	LANETERM((R9)(AX*1), Z8, Z9)
	LANETERM((R10)(AX*1), Z10, Z11)
	LANETERM((R11)(AX*1), Z12, Z13)
	FOLDBOTH
	STORE
	ADDQ $64, AX
	INCQ BX
	CMPQ BX, CX
	JLT  loop
	VZEROUPPER
	RET

// func scale512(m *Moduli, row []Packed, by *Packed)
TEXT ·scale512(SB), NOSPLIT, $0-40
	MOVQ      m+0(FP), AX
	MOVQ      row_base+8(FP), DX
	MOVQ      row_len+16(FP), CX
	MOVQ      by+32(FP), R8
	VMOVDQU64 (R8), Z6
	VPSRLQ    $32, Z6, Z7
	VMOVDQU64 Moduli_prime(AX), Z14
	VMOVDQU64 (Moduli_prime+64)(AX), Z15

loop:
	VMOVDQU64 (DX), Z0
	VPSRLQ    $32, Z0, Z1
	VPMULUDQ  Z6, Z0, Z0
	VPMULUDQ  Z7, Z1, Z1
	REDUCE(Z0, Z14, Z2, Z3, 0)
	REDUCE(Z1, Z15, Z4, Z5, 64)
	VPSLLQ    $32, Z1, Z1
	VPORQ     Z1, Z0, Z0
	VMOVDQU64 Z0, (DX)
	ADDQ      $64, DX
	DECQ      CX
	JNZ       loop
	VZEROUPPER
	RET

// func dot512(sum *Vec, xs []uint32, table *Packed, bound *Vec)
TEXT ·dot512(SB), NOSPLIT, $0-48
	MOVQ bound+40(FP), DX
	VEC(DX, Z14, Z15)
	MOVQ sum+0(FP), DX
	MOVQ xs_base+8(FP), SI
	MOVQ xs_len+16(FP), CX
	MOVQ table+32(FP), R8
	LOAD
	SHRQ $1, CX
	JCC  pairs
	VPBROADCASTD (SI), Z6
	LANETERM((R8), Z6, Z6)
	FOLDBOTH
	ADDQ $4, SI
	ADDQ $64, R8

pairs:
	TESTQ CX, CX
	JZ    done

loop:
	VPBROADCASTD (SI), Z6
	VPBROADCASTD 4(SI), Z7
	LANETERM((R8), Z6, Z6)
	LANETERM(64(R8), Z7, Z7)
	FOLDBOTH
	ADDQ $8, SI
	ADDQ $128, R8
	DECQ CX
	JNZ  loop

done:
	STORE
	VZEROUPPER
	RET
