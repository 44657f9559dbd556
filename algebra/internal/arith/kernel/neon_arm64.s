#include "textflag.h"
#include "go_asm.h"
#include "macros_arm64.h"

// A Vec is eight registers of sums, or four of residues. The loops take it in halves, lanes
// 0 to 7 and then 8 to 15, whose even lanes lie at off and whose odd ones at off+64.
// VLD2 parts a half of a Packed in the same way.
//
// V0 to V3 hold a half's sums, V8 to V15 the bounds, and V16 to V31 the multipliers.
// R0 is the *Moduli, R1 acc, R2 cols, R3 their number and R4 the *Vec at hand.

#define BOUNDS(at) \
	VLD1.P 64(at), [V8.D2, V9.D2, V10.D2, V11.D2] \
	VLD1   (at), [V12.D2, V13.D2, V14.D2, V15.D2]

// NARROW loads the reduced Vec at R5 as residues.
#define NARROW(a, b, c, d) \
	VLD1.P 64(R5), [V0.S4, V1.S4, V2.S4, V3.S4] \
	VLD1   (R5), [V4.S4, V5.S4, V6.S4, V7.S4]   \
	VUZP1  V1.S4, V0.S4, a.S4                   \
	VUZP1  V3.S4, V2.S4, b.S4                   \
	VUZP1  V5.S4, V4.S4, c.S4                   \
	VUZP1  V7.S4, V6.S4, d.S4

// FOUR loads the Four at R4, with its rows in R8 to R11.
#define FOUR \
	LDP  (R4), (R8, R9)        \
	LDP  16(R4), (R10, R11)    \
	MOVD 32(R4), R5            \
	NARROW(V16, V17, V18, V19) \
	MOVD 40(R4), R5            \
	NARROW(V20, V21, V22, V23) \
	MOVD 48(R4), R5            \
	NARROW(V24, V25, V26, V27) \
	MOVD 56(R4), R5            \
	NARROW(V28, V29, V30, V31)

#define COLUMN \
	MOVWU.P 4(R2), R4 \
	ADD     R4<<7, R1, R4

#define LOAD(off) \
	FLDPQ (off)(R4), (F0, F1) \
	FLDPQ (off+64)(R4), (F2, F3)

#define STORE(off) \
	FSTPQ (F0, F1), (off)(R4) \
	FSTPQ (F2, F3), (off+64)(R4)

#define FOLDHALF(a, b, c, d) \
	FOLD(V0, a, V6) \
	FOLD(V1, b, V7) \
	FOLD(V2, c, V6) \
	FOLD(V3, d, V7)

#define FOLDFIRST  FOLDHALF(V8, V9, V12, V13)
#define FOLDSECOND FOLDHALF(V10, V11, V14, V15)

// Where the lanes share a prime, V15 is the bound, and V8 to V11 hold the coefficients.
#define FOLDSHARED FOLDHALF(V15, V15, V15, V15)

// COEFFICIENT spreads the next one of a row over c. R12 is 8.
#define COEFFICIENT(row, c) VLD1R.P (row)(R12), [c.S4]

#define COEFFICIENTS \
	COEFFICIENT(R8, V8)   \
	COEFFICIENT(R9, V9)   \
	COEFFICIENT(R10, V10) \
	COEFFICIENT(R11, V11)

#define ROWTERM(c, by) \
	MULADD(c, by, 0) \
	MULADD(c, by+2, 2)

#define TWOROWS(c, by) \
	ROWTERM(c, by) \
	ROWTERM(c+1, by+4)

#define LANETERM(row, by) \
	VLD2.P 32(row), [V4.S4, V5.S4] \
	MULADD(4, by, 0)               \
	MULADD(5, by+2, 2)

#define FOURLANES(by) \
	LANETERM(R8, by)    \
	LANETERM(R9, by+4)  \
	LANETERM(R10, by+8) \
	LANETERM(R11, by+12)

// CONSTANT loads four of a field of the Moduli as residues, and spoils the next register.
#define CONSTANT(at, c, next) \
	ADD  $(at), R0, R5 \
	VLD2 (R5), [c.S4, next.S4]

// QUOTIENT sets V2 to the high halves of the products.
#define QUOTIENT(x, c) \
	UMULL(x, c, 2)  \
	UMULL2(x, c, 3) \
	VUZP2 V3.S4, V2.S4, V2.S4

// REDUCE takes four sums, with their low halves in V0 and their high ones in V1, to residues
// in V0, as the portable reduce does. It leaves their primes in V7.
#define REDUCE(off) \
	CONSTANT(Moduli_wrap+off, V4, V5)    \
	CONSTANT(Moduli_wrapOf+off, V5, V6)  \
	CONSTANT(Moduli_inverse+off, V6, V7) \
	CONSTANT(Moduli_prime+off, V7, V8)   \
	QUOTIENT(1, 5)                       \
	MUL4S(4, 1, 1)                       \
	MLS4S(7, 2, 1)                       \
	FOLD(V1, V7, V2)                     \
	QUOTIENT(0, 6)                       \
	MLS4S(7, 2, 0)                       \
	FOLD(V0, V7, V2)                     \
	VADD V1.S4, V0.S4, V0.S4             \
	FOLD(V0, V7, V2)

// NEGATE does the four sums at R4, and gathers their bits in V16.
#define NEGATE(off) \
	VLD2   (R4), [V0.S4, V1.S4]     \
	REDUCE(off)                     \
	VSUB   V0.S4, V7.S4, V0.S4      \
	FOLD(V0, V7, V2)                \
	VORR   V0.B16, V16.B16, V16.B16 \
	VEOR   V1.B16, V1.B16, V1.B16   \
	VST2.P [V0.S4, V1.S4], 32(R4)

// ANY sets R5 to 0 just if V16 is.
#define ANY \
	VMOV V16.D[0], R5 \
	VMOV V16.D[1], R6 \
	ORR  R6, R5

#define PRODUCT(x, by, off, to) \
	UMULL(x, by, 2)           \
	UMULL2(x, by, 3)          \
	VUZP1 V3.S4, V2.S4, V0.S4 \
	VUZP2 V3.S4, V2.S4, V1.S4 \
	REDUCE(off)               \
	VMOV  V0.B16, to.B16

#define SCALEHALF(by, off) \
	VLD2   (R4), [V20.S4, V21.S4]  \
	PRODUCT(20, by, off, V20)      \
	PRODUCT(21, by+1, off+64, V21) \
	VST2.P [V20.S4, V21.S4], 32(R4)

// DOTTERM adds the next product to the sums in V16 to V23.
#define DOTTERM \
	VLD1R.P 4(R2), [V4.S4]         \
	VLD2.P  32(R8), [V0.S4, V1.S4] \
	VLD2.P  32(R8), [V2.S4, V3.S4] \
	MULADD(4, 0, 16)               \
	MULADD(4, 2, 18)               \
	MULADD(4, 1, 20)               \
	MULADD(4, 3, 22)

// func packVector(p *Packed, v *Vec)
TEXT ·packVector(SB), NOSPLIT, $0-16
	MOVD   p+0(FP), R4
	MOVD   v+8(FP), R5
	NARROW(V16, V18, V17, V19)
	VST2.P [V16.S4, V17.S4], 32(R4)
	VST2   [V18.S4, V19.S4], (R4)
	RET

// func negateVector(m *Moduli, v *Vec) bool
TEXT ·negateVector(SB), NOSPLIT, $0-17
	MOVD   m+0(FP), R0
	MOVD   v+8(FP), R4
	MOVD   R4, R5
	VLD1.P 64(R5), [V0.D2, V1.D2, V2.D2, V3.D2]
	VLD1   (R5), [V4.D2, V5.D2, V6.D2, V7.D2]
	VORR   V1.B16, V0.B16, V0.B16
	VORR   V3.B16, V2.B16, V2.B16
	VORR   V5.B16, V4.B16, V4.B16
	VORR   V7.B16, V6.B16, V6.B16
	VORR   V2.B16, V0.B16, V0.B16
	VORR   V6.B16, V4.B16, V4.B16
	VORR   V4.B16, V0.B16, V16.B16
	ANY
	CBZ    R5, done
	VEOR   V16.B16, V16.B16, V16.B16
	NEGATE(0)
	NEGATE(32)
	NEGATE(64)
	NEGATE(96)
	ANY

done:
	CMP  $0, R5
	CSET NE, R5
	MOVB R5, ret+16(FP)
	RET

// func addRowVector(m *Moduli, acc *Vec, cols []uint32, row *uint64, by *Vec)
TEXT ·addRowVector(SB), NOSPLIT, $0-56
	MOVD  m+0(FP), R0
	MOVD  acc+8(FP), R1
	MOVD  cols_base+16(FP), R2
	MOVD  cols_len+24(FP), R3
	MOVD  row+40(FP), R8
	MOVD  by+48(FP), R5
	NARROW(V16, V17, V18, V19)
	FMOVQ Moduli_bound(R0), F15
	MOVD  $8, R12

loop:
	COLUMN
	COEFFICIENT(R8, V8)
	LOAD(0)
	ROWTERM(8, 16)
	FOLDSHARED
	STORE(0)
	LOAD(32)
	ROWTERM(8, 17)
	FOLDSHARED
	STORE(32)
	SUB  $1, R3
	CBNZ R3, loop
	RET

// func addRowsFourVector(m *Moduli, acc *Vec, cols []uint32, f *Four[uint64])
TEXT ·addRowsFourVector(SB), NOSPLIT, $0-48
	MOVD  m+0(FP), R0
	MOVD  acc+8(FP), R1
	MOVD  cols_base+16(FP), R2
	MOVD  cols_len+24(FP), R3
	MOVD  f+40(FP), R4
	FOUR
	FMOVQ Moduli_bound(R0), F15
	MOVD  $8, R12
	MOVBU Moduli_tight(R0), R5
	CBNZ  R5, tight

loop:
	COLUMN
	COEFFICIENTS
	LOAD(0)
	TWOROWS(8, 16)
	TWOROWS(10, 24)
	FOLDSHARED
	STORE(0)
	LOAD(32)
	TWOROWS(8, 17)
	TWOROWS(10, 25)
	FOLDSHARED
	STORE(32)
	SUB  $1, R3
	CBNZ R3, loop
	RET

tight:
	COLUMN
	COEFFICIENTS
	LOAD(0)
	TWOROWS(8, 16)
	FOLDSHARED
	TWOROWS(10, 24)
	FOLDSHARED
	STORE(0)
	LOAD(32)
	TWOROWS(8, 17)
	FOLDSHARED
	TWOROWS(10, 25)
	FOLDSHARED
	STORE(32)
	SUB  $1, R3
	CBNZ R3, tight
	RET

// func addLanesVector(m *Moduli, acc *Vec, cols []uint32, row *Packed, by *Vec)
TEXT ·addLanesVector(SB), NOSPLIT, $0-56
	MOVD m+0(FP), R0
	MOVD acc+8(FP), R1
	MOVD cols_base+16(FP), R2
	MOVD cols_len+24(FP), R3
	MOVD row+40(FP), R8
	MOVD by+48(FP), R5
	NARROW(V16, V17, V18, V19)
	ADD  $Moduli_bound, R0, R5
	BOUNDS(R5)

loop:
	COLUMN
	LOAD(0)
	LANETERM(R8, 16)
	FOLDFIRST
	STORE(0)
	LOAD(32)
	LANETERM(R8, 17)
	FOLDSECOND
	STORE(32)
	SUB  $1, R3
	CBNZ R3, loop
	RET

// func addLanesFourVector(m *Moduli, acc *Vec, cols []uint32, f *Four[Packed])
TEXT ·addLanesFourVector(SB), NOSPLIT, $0-48
	MOVD m+0(FP), R0
	MOVD acc+8(FP), R1
	MOVD cols_base+16(FP), R2
	MOVD cols_len+24(FP), R3
	MOVD f+40(FP), R4
	FOUR
	ADD  $Moduli_bound, R0, R5
	BOUNDS(R5)

loop:
	COLUMN
	LOAD(0)
	FOURLANES(16)
	FOLDFIRST
	STORE(0)
	LOAD(32)
	FOURLANES(17)
	FOLDSECOND
	STORE(32)
	SUB  $1, R3
	CBNZ R3, loop
	RET

// func scaleVector(m *Moduli, row []Packed, by *Packed)
TEXT ·scaleVector(SB), NOSPLIT, $0-40
	MOVD   m+0(FP), R0
	MOVD   row_base+8(FP), R4
	MOVD   row_len+16(FP), R3
	MOVD   by+32(FP), R5
	VLD2.P 32(R5), [V16.S4, V17.S4]
	VLD2   (R5), [V18.S4, V19.S4]

loop:
	SCALEHALF(16, 0)
	SCALEHALF(18, 32)
	SUB  $1, R3
	CBNZ R3, loop
	RET

// func dotVector(sum *Vec, xs []uint32, table *Packed, bound *Vec)
TEXT ·dotVector(SB), NOSPLIT, $0-48
	MOVD sum+0(FP), R4
	MOVD xs_base+8(FP), R2
	MOVD xs_len+16(FP), R3
	MOVD table+32(FP), R8
	MOVD bound+40(FP), R5
	BOUNDS(R5)
	ADD  $64, R4, R5
	VLD1 (R4), [V16.D2, V17.D2, V18.D2, V19.D2]
	VLD1 (R5), [V20.D2, V21.D2, V22.D2, V23.D2]
	TBNZ $0, R3, odd

loop:
	DOTTERM

odd:
	DOTTERM
	FOLD(V16, V8, V6)
	FOLD(V17, V9, V7)
	FOLD(V18, V10, V6)
	FOLD(V19, V11, V7)
	FOLD(V20, V12, V6)
	FOLD(V21, V13, V7)
	FOLD(V22, V14, V6)
	FOLD(V23, V15, V7)
	SUBS $2, R3
	BGT  loop
	VST1 [V16.D2, V17.D2, V18.D2, V19.D2], (R4)
	VST1 [V20.D2, V21.D2, V22.D2, V23.D2], (R5)
	RET

// func addMulVector(dst *uint64, src []uint64, c, ratio, p uint64)
TEXT ·addMulVector(SB), NOSPLIT, $0-56
	MOVD dst+0(FP), R4
	MOVD src_base+8(FP), R8
	MOVD src_len+16(FP), R3
	MOVD c+32(FP), R5
	VDUP R5, V16.S4
	MOVD ratio+40(FP), R5
	VDUP R5, V17.S4
	MOVD p+48(FP), R5
	VDUP R5, V18.S4

loop:
	VLD2.P 32(R8), [V0.S4, V1.S4]
	VLD2   (R4), [V4.S4, V5.S4]
	QUOTIENT(0, 17)
	MUL4S(16, 0, 0)
	MLS4S(18, 2, 0)
	FOLD(V0, V18, V2)
	VADD   V0.S4, V4.S4, V4.S4
	FOLD(V4, V18, V2)
	VST2.P [V4.S4, V5.S4], 32(R4)
	SUB    $4, R3
	CBNZ   R3, loop
	RET
