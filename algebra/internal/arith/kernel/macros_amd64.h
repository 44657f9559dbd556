// Shared by both widths. AX holds the *Moduli, and off is a place within a Vec.

// FOLD takes bound off each lane of a that stays non-negative.
#define FOLD(a, bound, t) \
	VPSUBD  bound, a, t \
	VPMINUD t, a, a

// REDUCE takes a modulo p, as the portable reduce does.
#define REDUCE(a, p, h, t, off) \
	VPSRLQ   $32, a, h                       \
	VPMULUDQ (Moduli_wrapOf+off)(AX), h, t   \
	VPMULUDQ (Moduli_wrap+off)(AX), h, h     \
	VPSRLQ   $32, t, t                       \
	VPMULUDQ p, t, t                         \
	VPSUBQ   t, h, h                         \
	FOLD(h, p, t)                            \
	VPMULUDQ (Moduli_inverse+off)(AX), a, t  \
	VPSLLQ   $32, a, a                       \
	VPSRLQ   $32, t, t                       \
	VPSRLQ   $32, a, a                       \
	VPMULUDQ p, t, t                         \
	VPSUBQ   t, a, a                         \
	FOLD(a, p, t)                            \
	VPADDQ   h, a, a                         \
	FOLD(a, p, t)

// NEGATE replaces a by its reduced negative.
#define NEGATE(a, p, h, t, off) \
	REDUCE(a, p, h, t, off) \
	VPSUBQ a, p, a          \
	FOLD(a, p, t)

// MULADD adds x*c to a.
#define MULADD(a, x, c, t) \
	VPMULUDQ x, c, t \
	VPADDQ   t, a, a

// COLUMN points DX at acc[cols[BX]], for acc in DI and cols in SI.
#define COLUMN \
	MOVL (SI)(BX*4), DX \
	SHLQ $7, DX         \
	ADDQ DI, DX

// ROWS loads the rows of the Four in DX.
#define ROWS \
	MOVQ 0(DX), R8   \
	MOVQ 8(DX), R9   \
	MOVQ 16(DX), R10 \
	MOVQ 24(DX), R11
