//go:build !purego

#include "textflag.h"

// The kernel reads its row eight entries at a time. The last block is moved
// back to end with the row, overlapping the one before, so nothing past the
// row is read and no scalar tail is needed.
//
// SI: the row   AX: index of this block   CX: index of the last block
// BX: nonzero for 64-bit entries

#define BROADCAST(r, x, y) \
	VMOVD        r, x; \
	VPBROADCASTD x, y

// LOW_WORDS packs the low halves of eight 64-bit entries, in the order 0 1 4 5 2 3 6 7.
#define LOW_WORDS(offset, y) \
	VMOVDQU offset(SI)(AX*8), y; \
	VSHUFPS $0x88, offset+32(SI)(AX*8), y, y

// NEXT_BLOCK goes round again unless the last block is done.
#define NEXT_BLOCK(loop, done) \
	CMPQ    AX, CX; \
	JEQ     done; \
	ADDQ    $8, AX; \
	CMPQ    AX, CX; \
	JLE     loop; \
	MOVQ    CX, AX; \
	JMP     loop

// Each block is compared with the block that starts one entry later.
TEXT ·inspectAVX2(SB), NOSPLIT, $0-26
	MOVQ     words+0(FP), SI
	MOVQ     length+8(FP), CX
	MOVBLZX  wide+16(FP), BX
	MOVL     self+20(FP), DX
	BROADCAST(DX, X14, Y14)
	VPCMPEQD Y10, Y10, Y10 // lanes that always rose
	VPXOR    Y11, Y11, Y11 // lanes that met self
	VPXOR    Y12, Y12, Y12 // union of the 64-bit entries
	SUBQ     $9, CX
	XORL     AX, AX

loop:
	TESTL   BX, BX
	JNZ     wide
	VMOVDQU (SI)(AX*4), Y0
	VMOVDQU 4(SI)(AX*4), Y1

loaded:
	VPCMPGTD Y0, Y1, Y2
	VPAND    Y2, Y10, Y10
	VPCMPEQD Y14, Y0, Y0
	VPCMPEQD Y14, Y1, Y1
	VPOR     Y0, Y1, Y0
	VPOR     Y0, Y11, Y11
	NEXT_BLOCK(loop, done)

wide:
	VPOR (SI)(AX*8), Y12, Y12
	VPOR 32(SI)(AX*8), Y12, Y12
	VPOR 40(SI)(AX*8), Y12, Y12
	LOW_WORDS(0, Y0)
	LOW_WORDS(8, Y1)
	JMP  loaded

done:
	VPSRLQ    $32, Y12, Y12
	VPTEST    Y12, Y12
	SETEQ     DX
	VPMOVMSKB Y10, AX
	CMPL      AX, $-1
	SETEQ     AX
	ANDB      DX, AX
	MOVB      AX, ascending+24(FP)
	VPTEST    Y11, Y11
	SETNE     hasSelf+25(FP)
	VZEROUPPER
	RET

// 32 bytes at a time with SSE2, and then 4.   AX: the bytes found equal
TEXT ·commonBytes(SB), NOSPLIT, $0-32
	MOVQ a+0(FP), SI
	MOVQ b+8(FP), DI
	MOVQ size+16(FP), CX
	LEAQ -32(CX), DX
	XORL AX, AX

blocks:
	CMPQ       AX, DX
	JGT        words
	PREFETCHT0 1024(DI)(AX*1)
	MOVOU      (SI)(AX*1), X0
	MOVOU      16(SI)(AX*1), X1
	MOVOU      (DI)(AX*1), X2
	MOVOU      16(DI)(AX*1), X3
	PCMPEQL    X2, X0
	PCMPEQL    X3, X1
	PACKSSLW   X1, X0
	PMOVMSKB   X0, BX              // two bits for each equal word
	ADDQ       $32, AX
	XORL       $0xffff, BX
	JZ         blocks
	BSFL       BX, BX
	LEAQ       -32(AX)(BX*2), AX
	JMP        done

words:
	CMPQ AX, CX
	JEQ  done
	MOVL (SI)(AX*1), BX
	CMPL BX, (DI)(AX*1)
	JNE  done
	ADDQ $4, AX
	JMP  words

done:
	MOVQ AX, ret+24(FP)
	RET

// After twelve lines the processor's own prefetcher has taken over. The first and last
// line are asked for outside the loop, so that a short row takes no uncertain branch.
TEXT ·Prefetch(SB), NOSPLIT, $0-24
	MOVQ    words_base+0(FP), SI
	MOVQ    words_len+8(FP), CX
	MOVQ    $192, DX
	CMPQ    CX, DX
	CMOVQGT DX, CX
	LEAQ    -4(SI)(CX*4), CX
	PREFETCHT0 (CX)

loop:
	PREFETCHT0 (SI)
	ADDQ       $64, SI
	CMPQ       SI, CX
	JCS        loop
	RET

TEXT ·prefetchEach(SB), NOSPLIT, $0-40
	MOVQ table+0(FP), DI
	MOVQ entrySize+8(FP), DX
	MOVQ indices_base+16(FP), SI
	MOVQ indices_len+24(FP), CX
	LEAQ (SI)(CX*4), CX
	JMP  test

loop:
	MOVLQSX    (SI), AX
	IMULQ      DX, AX
	PREFETCHT0 (DI)(AX*1)
	ADDQ       $4, SI

test:
	CMPQ SI, CX
	JCS  loop
	RET
