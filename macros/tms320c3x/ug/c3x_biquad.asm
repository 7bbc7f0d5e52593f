;;  NAME
;;      c3x_biquad (UG macro) - a cascade of filters with two poles and two zeros
;;
;;  CHIP
;;      TMS320C3x
;;
;;  SYNOPSIS
;;      c3x_biquad output,input,count,coefficients,sections,state
;;
;;  MACRO ARGUMENTS
;;      output       = the filtered samples, best in internal RAM
;;      input        = the samples
;;      count        = how many
;;      coefficients = b0, b1, b2, a1 and a2 of each section
;;      sections     = how many
;;      state        = two words a section, kept from call to call; start it with c3x_clear
;;
;;  DESCRIPTION
;;      A section is (b0 + b1/z + b2/z^2) / (1 + a1/z + a2/z^2), in transposed direct form II.
;;      Within a call its state has 32 bits of mantissa. The output may be the input.
;;
;;  PSEUDO-C NOTATION
;;      y  = b0 * x + s1;
;;      s1 = b1 * x - a1 * y + s2;
;;      s2 = b2 * x - a2 * y;
;;
;;  DSPWRAP ARGUMENT INFO
;;      c3x_biquad (output)output,(input)input,(count)count,(input)coefficients,
;;                 (constant)sections,(updated)state
;;
;;  DSPWRAP EXTENTS
;;      output       count=count internal
;;      input        count=count
;;      coefficients count=sections*5
;;      sections     range=1..256
;;      state        count=sections*2
;;
;;  ACCURACY
;;      For noise through a low-pass filter of four sections at 44.1 kHz, the error is 135 dB below
;;      the output with the corner at 4 kHz, and 85 dB with it at 100 Hz.
;;
;;  EXECUTION TIME
;;      at most sections*(10*count+30)+40 cycles
;;
;;  MEMORY USE
;;      at most 39 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;state   .usect "arrays",2*2
;;sound   .usect "arrays",100
;;fast    .set 87FE00h
;;        c3x_clear state,2*2
;;        c3x_biquad fast,sound,100,design,2,state
;;        .data                               ; a Butterworth low-pass filter at 1 kHz
;;design  .float 0.004478,0.008956,0.004478,-1.750141,0.768056
;;        .float 0.004805,0.009610,0.004805,-1.877703,0.896923
;;
;;  SOURCE
;;      macros/tms320c3x/ug/c3x_biquad.asm

c3x_biquad .macro output,input,count,coefficients,sections,state
        c3x_range "number of sections",sections,1,256
        c3x_count AR5,count,done?
        c3x_address AR1,input
        c3x_address AR2,coefficients
        c3x_address AR3,state
        c3x_address AR6,output
        LDI     (sections)-1,AR4
        ADDI    1,AR2                   ; at b1, as a pair of instructions reaches only one word either way

next?   LDF     *+AR2(2),R6             ; a1
        LDF     *+AR2(3),R7             ; a2
        LDF     *AR3,R2                 ; s1
        LDF     *+AR3,R3                ; s2
        LDI     AR6,AR0
        LDI     AR5,RC
        RPTB    last?
        MPYF3   *-AR2,*AR1,R0
        MPYF3   *AR2,*AR1,R0
||      ADDF3   R0,R2,R2
        MPYF3   *+AR2,*AR1++,R1
||      ADDF3   R0,R3,R3
        RND     R2,R4                   ; y: a product would cut it downwards, and low poles magnify such a bias
        STF     R4,*AR0++
        MPYF3   R6,R4,R0
        SUBF3   R0,R3,R2
        MPYF    R7,R4
last?   SUBF3   R4,R1,R3

        RND     R2,R2
        RND     R3,R3
        STF     R2,*AR3++
        STF     R3,*AR3++
        LDI     AR6,AR1                 ; the later sections work in place
        ADDI    5,AR2
        DBU     AR4,next?
done?
        .endm
