// The multiplies that Go's assembler lacks, on 32-bit elements. They take the numbers of
// their registers, with the destination last. A 2 stands for the upper two elements.

#define ENCODE(op, m, n, d) WORD $((op) | (m)<<16 | (n)<<5 | (d))

// d.2D = n.2S * m.2S
#define UMULL(m, n, d)  ENCODE(0x2EA0C000, m, n, d)
#define UMULL2(m, n, d) ENCODE(0x6EA0C000, m, n, d)
// d.2D += n.2S * m.2S
#define UMLAL(m, n, d)  ENCODE(0x2EA08000, m, n, d)
#define UMLAL2(m, n, d) ENCODE(0x6EA08000, m, n, d)
// d.4S = n.4S * m.4S
#define MUL4S(m, n, d)  ENCODE(0x4EA09C00, m, n, d)
// d.4S -= n.4S * m.4S
#define MLS4S(m, n, d)  ENCODE(0x6EA09400, m, n, d)

// MULADD adds the four products of x and c to the sums in the registers a and a+1.
#define MULADD(x, c, a) \
	UMLAL(x, c, a) \
	UMLAL2(x, c, a+1)

// FOLD takes bound off each lane of a that stays non-negative.
#define FOLD(a, bound, t) \
	VSUB  bound.S4, a.S4, t.S4 \
	VUMIN t.S4, a.S4, a.S4
