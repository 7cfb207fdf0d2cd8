//go:build !purego

#include "textflag.h"

// Four loops over the blocks of a long row, each for both widths of entry. They beat
// their portable twins by asking for the row ahead of time, which Go cannot say. All
// stop before a block with an entry out of range, and return how many blocks are left.
//
// SI: the row   CX: blocks left   DI: a table by vertex   DX: its length

#define ARGUMENTS \
	MOVQ row+0(FP), SI; \
	MOVQ blocks+8(FP), CX; \
	MOVQ table+16(FP), DI; \
	MOVQ n+24(FP), DX

// ENTRY loads an entry into r. Without its sign, a negative one is out of range too.
#define ENTRY(move, offset, r) \
	move offset(SI), r; \
	CMPQ r, DX; \
	JCC  done

#define NEXT_BLOCK(size) \
	PREFETCHT0 1024(SI); \
	ADDQ       $(8*size), SI; \
	DECQ       CX; \
	JNZ        loop

#define LOOK_UP(move, offset, r) \
	ENTRY(move, offset, r); \
	MOVL (DI)(r*4), r

#define STAMP_BLOCKS(move, size) \
	ARGUMENTS; \
	MOVQ marks+32(FP), BX; \
	MOVL stamp+40(FP), AX; \
loop: \
	LOOK_UP(move, 0*size, R8); \
	LOOK_UP(move, 1*size, R9); \
	LOOK_UP(move, 2*size, R10); \
	LOOK_UP(move, 3*size, R11); \
	LOOK_UP(move, 4*size, R12); \
	LOOK_UP(move, 5*size, R13); \
	LOOK_UP(move, 6*size, R14); \
	LOOK_UP(move, 7*size, R15); \
	MOVL AX, (BX)(R8*4); \
	MOVL AX, (BX)(R9*4); \
	MOVL AX, (BX)(R10*4); \
	MOVL AX, (BX)(R11*4); \
	MOVL AX, (BX)(R12*4); \
	MOVL AX, (BX)(R13*4); \
	MOVL AX, (BX)(R14*4); \
	MOVL AX, (BX)(R15*4); \
	NEXT_BLOCK(size); \
done: \
	MOVQ CX, left+48(FP); \
	RET

#define AND_REACHED(move, offset) \
	ENTRY(move, offset, R8); \
	ANDB (DI)(R8*1), AX

#define SKIP_BLOCKS(move, size) \
	ARGUMENTS; \
loop: \
	MOVL $1, AX; \
	AND_REACHED(move, 0*size); \
	AND_REACHED(move, 1*size); \
	AND_REACHED(move, 2*size); \
	AND_REACHED(move, 3*size); \
	AND_REACHED(move, 4*size); \
	AND_REACHED(move, 5*size); \
	AND_REACHED(move, 6*size); \
	AND_REACHED(move, 7*size); \
	JZ done; \
	NEXT_BLOCK(size); \
done: \
	MOVQ CX, left+32(FP); \
	RET

#define ADD_PAIR(move, offset) \
	ENTRY(move, offset, R8); \
	ADDQ  R8, R8; \
	MOVOU (DI)(R8*8), X2; \
	PADDQ X2, X1

#define SUM_BLOCKS(move, size) \
	ARGUMENTS; \
	PXOR X0, X0; \
loop: \
	PXOR X1, X1; \
	ADD_PAIR(move, 0*size); \
	ADD_PAIR(move, 1*size); \
	ADD_PAIR(move, 2*size); \
	ADD_PAIR(move, 3*size); \
	ADD_PAIR(move, 4*size); \
	ADD_PAIR(move, 5*size); \
	ADD_PAIR(move, 6*size); \
	ADD_PAIR(move, 7*size); \
	PADDQ X1, X0; \
	NEXT_BLOCK(size); \
done: \
	MOVQ  sums+32(FP), AX; \
	MOVOU X0, (AX); \
	MOVQ  CX, left+40(FP); \
	RET

// KEEP_IF writes an entry to place AX of the room at BX, and moves on from that place if the
// entry's element of the table, less R10, is below R11.
#define KEEP_IF(move, offset) \
	ENTRY(move, offset, R8); \
	MOVL (DI)(R8*4), R9; \
	MOVL R8, (BX)(AX*4); \
	SUBL R10, R9; \
	CMPL R9, R11; \
	ADCQ $0, AX

#define BETWEEN_BLOCKS(move, size) \
	ARGUMENTS; \
	MOVQ room_base+32(FP), BX; \
	MOVQ room_len+40(FP), R12; \
	MOVL lo+56(FP), R10; \
	MOVL width+60(FP), R11; \
	SUBQ $8, R12; \
	XORL AX, AX; \
loop: \
	MOVQ AX, R13; \
	CMPQ AX, R12; \
	JGT  done; \
	KEEP_IF(move, 0*size); \
	KEEP_IF(move, 1*size); \
	KEEP_IF(move, 2*size); \
	KEEP_IF(move, 3*size); \
	KEEP_IF(move, 4*size); \
	KEEP_IF(move, 5*size); \
	KEEP_IF(move, 6*size); \
	KEEP_IF(move, 7*size); \
	NEXT_BLOCK(size); \
	MOVQ AX, R13; \
done: \
	MOVQ R13, count+64(FP); \
	MOVQ CX, left+72(FP); \
	RET

TEXT ·betweenNarrow(SB), NOSPLIT, $0-80
	BETWEEN_BLOCKS(MOVL, 4)

TEXT ·betweenWide(SB), NOSPLIT, $0-80
	BETWEEN_BLOCKS(MOVQ, 8)

TEXT ·stampNarrow(SB), NOSPLIT, $0-56
	STAMP_BLOCKS(MOVL, 4)

TEXT ·stampWide(SB), NOSPLIT, $0-56
	STAMP_BLOCKS(MOVQ, 8)

TEXT ·skipNarrow(SB), NOSPLIT, $0-40
	SKIP_BLOCKS(MOVL, 4)

TEXT ·skipWide(SB), NOSPLIT, $0-40
	SKIP_BLOCKS(MOVQ, 8)

TEXT ·sumNarrow(SB), NOSPLIT, $0-48
	SUM_BLOCKS(MOVL, 4)

TEXT ·sumWide(SB), NOSPLIT, $0-48
	SUM_BLOCKS(MOVQ, 8)
