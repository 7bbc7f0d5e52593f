;;  NAME
;;      c3x_bank (UG macro) - a frame of oscillators with cubic phase
;;
;;  CHIP
;;      TMS320C3x
;;
;;  SYNOPSIS
;;      c3x_bank output,length,from,to,count,sine
;;
;;  MACRO ARGUMENTS
;;      output = the frame's samples, best in internal RAM
;;      length = how many
;;      from   = the sinusoids at the frame's first sample
;;      to     = the same sinusoids at the next frame's first sample
;;      count  = how many
;;      sine   = the table of c3x_sine_table
;;
;;  DESCRIPTION
;;      The sum of the sinusoids of c3x_macros(7). Each one's amplitude runs along a line.
;;      Its phase is the smoothest cubic that has the phase and the frequency of both ends,
;;      as in McAulay and Quatieri, "Speech Analysis/Synthesis Based on a Sinusoidal
;;      Representation". One frame's `to` is the next one's `from`.
;;
;;      A sinusoid that is silent at one end is born or dies: it keeps the frequency of the
;;      other end, and meets that end's phase. One that is silent at both is skipped.
;;
;;  DSPWRAP ARGUMENT INFO
;;      c3x_bank (output)output,(constant)length,(input)from,(input)to,(count)count,
;;               (table)sine
;;
;;  DSPWRAP EXTENTS
;;      output count=length internal
;;      length range=8..256 typical=110
;;      from   count=count*3
;;      to     count=count*3
;;      count  typical=7
;;
;;  ALSO CHANGES
;;      OVM, which it clears
;;
;;  ACCURACY
;;      The error is 64 dB below the same sum in doubles, over enough samples that the sinusoids
;;      do not cancel. It comes from taking the nearest entry of the table.
;;
;;  EXECUTION TIME
;;      at most count*(8*length+125)+length+50 cycles
;;
;;  MEMORY USE
;;      at most 119 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;fast    .set 87FE00h
;;        c3x_bank fast,220,before,after,2,sine
;;        .data
;;before  .float 0.5,0.01,0.0, 0.0,0.1,0.0    ; one fades, and one is born
;;after   .float 0.1,0.01,0.2, 0.3,0.1,0.0
;;        c3x_sine_table sine
;;
;;  SOURCE
;;      macros/tms320c3x/ug/c3x_bank.asm

c3x_bank .macro output,length,from,to,count,sine
        c3x_constants
        c3x_range "length",length,8,256
        c3x_clear output,length
        c3x_count AR4,count,done?
        c3x_address AR0,sine
        c3x_address AR2,from
        c3x_address AR3,to
        c3x_address AR5,pool?
        c3x_address AR6,output
        ANDN    80h,ST                  ; OVM, for phases must wrap
        LDI     C3X_PERIOD_BITS-32,IR1  ; shifts a phase down to its entry
        B       next?

; With N the length and e the phase that a plain glide from f0 to f1 would miss by, the cubic is
;
;       p(n) = p0 + f0 n + A n^2 + B n^3,       2 A = (f1 - f0) / N + 6 e / N^2,       B = -2 e / N^3
;
; The loop runs it by its differences, in integers of which 2^32 make a cycle.
cycle?  .set    4294967296.0
pool?
half_n? .float  0.5*(length)
by_n?   .float  1.0/(length)
glide?  .float  cycle?/(length)
square? .float  6*cycle?/$pow(length,2)
cube?   .float  -2*cycle?/$pow(length,3)
mend?   .float  ((length)-2)/3.0
half?   .float  cycle?/2
cosine? .float  (C3X_QUARTER+0.5)/C3X_PERIOD    ; the half rounds to the nearest entry

next?   c3x_sinusoid AR2,R5,R1          ; a0, f0
        c3x_sinusoid AR3,R6,R2          ; a1, f1
        ABSF    R5,R0
        LDFZ    R2,R1                   ; a birth
        ABSF    R6,R3
        LDFZ    R1,R2                   ; a death
        ADDF    R3,R0
        BZD     skip?
        LDF     *+AR5(half_n?-pool?),R7
        LDF     *+AR2(C3X_PHASE),R3     ; p0
        LDF     *+AR3(C3X_PHASE),R4

        MPYF3   R7,R1,R0
        SUBF    R0,R4
        MPYF3   R7,R2,R0
        SUBF    R0,R4                   ; where the glide would have to start
        CMPF    0.0,R5
        LDFZ    R4,R3
        CMPF    0.0,R6
        LDFZ    R3,R4
        SUBF    R3,R4
        c3x_wrap R4                     ; e

        SUBF    R1,R2
        MPYF    *+AR5(glide?-pool?),R2
        LDF     *+AR5(square?-pool?),R0
        MPYF    R4,R0
        ADDF    R0,R2                   ; 2 A
        MPYF    *+AR5(cube?-pool?),R4   ; B
        LDF     0.5,R0
        MPYF    R2,R0
        ADDF    R4,R0
        FIX     R0,R0
        MPYF    *+AR5(half?-pool?),R1   ; FIX would clip half a cycle, so it gets half the value
        FIX     R1,R1
        LSH     1,R1
        ADDI    R0,R1                   ; the first difference, f0 + A + B
        MPYF    6.0,R4
        ADDF    R4,R2
        LDF     R4,R0
        FIX     R4,R4                   ; the third, 6 B
        FLOAT   R4,R7
        SUBF    R7,R0                   ; what FIX has lost grows as n^3,
        MPYF    *+AR5(mend?-pool?),R0   ; so the second makes up for it by the frame's end
        ADDF    R0,R2
        FIX     R2,R2                   ; the second, 2 A + 6 B

        ADDF    *+AR5(cosine?-pool?),R3
        c3x_wrap R3
        MPYF    *+AR5(half?-pool?),R3
        FIX     R3,R3
        LSH     1,R3                    ; the phase
        SUBF    R5,R6
        MPYF    *+AR5(by_n?-pool?),R6   ; the amplitude's step

        LDI     AR6,AR1
        LSH3    IR1,R3,IR0
        ADDI    R1,R3
        LDI     (length)-1,RC
        MPYF3   *+AR0(IR0),R5,R0        ; the loop works a product ahead, to pair it with the store
        RPTB    last?
        ADDF3   *AR1,R0,R7
        LSH3    IR1,R3,IR0
        ADDI    R2,R1                   ; these four also cover the wait for IR0
        ADDI    R4,R2
        ADDI    R1,R3
        ADDF    R6,R5
last?   MPYF3   *+AR0(IR0),R5,R0
||      STF     R7,*AR1++

skip?   DBUD    AR4,next?
        NOP     *AR2++(C3X_SINUSOID)    ; unlike ADDI, these do not make the next read wait
        NOP     *AR3++(C3X_SINUSOID)
        NOP
done?
        .endm
