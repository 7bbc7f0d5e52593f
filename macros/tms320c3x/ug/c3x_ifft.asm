;;  NAME
;;      c3x_ifft (UG macro) - the inverse FFT of a real signal's spectrum
;;
;;  CHIP
;;      TMS320C3x
;;
;;  SYNOPSIS
;;      c3x_ifft output,spectrum,size,scratch,sine
;;
;;  MACRO ARGUMENTS
;;      output   = the samples, in their natural order
;;      spectrum = the bins 0 to size/2, each a real and an imaginary part; it is destroyed
;;      size     = points of the transform
;;      scratch  = size/4 words, best in internal RAM
;;      sine     = the table of c3x_sine_table
;;
;;  DESCRIPTION
;;      The bins above size/2 are taken to be the conjugates of those below. The imaginary
;;      parts of the first bin and the last are ignored. There is no factor of 1/size.
;;      The three arrays must be apart, and need no alignment.
;;
;;  PSEUDO-C NOTATION
;;      output[n] = sum over k < size of X[k] * exp(2 * pi * j * k * n / size);
;;
;;  DSPWRAP ARGUMENT INFO
;;      c3x_ifft (output)output,(updated)spectrum,(constant)size,(scratch)scratch,
;;               (table)sine
;;
;;  DSPWRAP EXTENTS
;;      output   count=size
;;      spectrum count=size+2
;;      size     range=32..4096 power-of-two typical=1024
;;      scratch  count=size/4 internal
;;
;;  ALSO CHANGES
;;      BK
;;
;;  ACCURACY
;;      The error is 130 dB below the samples.
;;
;;  EXECUTION TIME
;;      size=1024: at most 35000 cycles
;;
;;  MEMORY USE
;;      size=1024: 248 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;bins    .usect "arrays",256+2
;;frame   .usect "arrays",256
;;fast    .set 87FE00h
;;        c3x_clear bins,256+2
;;        LDF 0.25,R0
;;        STF R0,@bins+2*3                    ; the real parts of bins 3 and 20
;;        STF R0,@bins+2*20
;;        c3x_ifft frame,bins,256,fast,sine
;;        .data
;;        c3x_sine_table sine
;;
;;  SOURCE
;;      macros/tms320c3x/ug/c3x_ifft.asm

c3x_ifft .macro output,spectrum,size,scratch,sine
        .var    span
        c3x_transform_size size
        .if     ($symcmp(output,spectrum) = 0) || ($symcmp(output,scratch) = 0) || ($symcmp(spectrum,scratch) = 0)
        .emsg   "c3x_ifft cannot work in place: its three arrays must be apart"
        .endif
        c3x_address AR4,scratch
        c3x_address AR5,sine
        c3x_address AR6,spectrum
        c3x_address AR7,output
        LDI     C3X_QUARTER,IR1
        c3x_ifft_fold size

; What is left is a complex transform of size/2 points, by decimation in time. Every fourth bin makes a quarter of it,
; which is done in the scratch area, where a store takes one cycle and two operands can be read at once.
points? .set    (size)/8                ; of a quarter
turn?   .set    2*C3X_PERIOD/(size)     ; the table's entries in 1 / (size/2) of a cycle
        LDI     0,BK                    ; the quarter's number, times that

; Fetch the quarter into bit-reversed order, doing its first two passes on the way.
part?   LDI     AR6,AR0
        LDI     (size)/4,AR1
        ADDI    AR6,AR1
        LDI     (size)/2,IR1
        LDI     AR4,AR2
        LDI     points?,IR0
        LDI     0,AR3                   ; the offset is reversed, not the address, so any address will do
        LDI     points?/4-1,RC
        RPTB    fetch?
        NOP     *AR3++(IR0)B
        c3x_ifft_four 8,AR2,AR2,4
fetch?  ADDI3   AR3,AR4,AR2

        LDI     C3X_QUARTER,IR1
        .eval   4,span
        .loop
        .break  span >= points?
        c3x_ifft_pass points?,span
        .eval   2*span,span
        .endloop

; Store it, times the twiddles of the last pass.
        LDI     AR4,AR0
        LDI     AR5,AR2
        LDI     BK,IR0
        LDI     points?-1,RC
        RPTB    store?
        MPYF3   *+AR2(IR1),*+AR0,R0
        MPYF3   *AR2,*AR0,R1
        MPYF3   *+AR2(IR1),*AR0++,R0
||      ADDF3   R1,R0,R2
        MPYF3   *AR2++(IR0),*AR0++,R1
        STF     R2,*+AR7
        SUBF    R1,R0
store?  STF     R0,*AR7++(2)

        ADDI    2,AR6
        ADDI    turn?,BK
        CMPI    4*turn?,BK
        BLT     part?

; Join the four quarters, in place.
        SUBI    size,AR7
        LDI     AR7,AR0
        LDI     (size)/4,AR1
        ADDI    AR7,AR1
        LDI     AR1,AR3
        LDI     (size)/2,IR1
        LDI     points?-1,RC
        RPTB    done?-1
        c3x_ifft_four 2,AR7,AR3,IR1
done?
        .endm
