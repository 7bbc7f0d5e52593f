;;  NAME
;;      c3x_fir (UG macro) - a filter with a finite impulse response
;;
;;  CHIP
;;      TMS320C3x
;;
;;  SYNOPSIS
;;      c3x_fir output,input,count,taps,length,history
;;
;;  MACRO ARGUMENTS
;;      output  = the filtered samples
;;      input   = the samples
;;      count   = how many
;;      taps    = the impulse response
;;      length  = how many taps
;;      history = length+count words, kept from call to call; start it with c3x_clear
;;
;;  DESCRIPTION
;;      The history's first length words are the latest inputs, oldest first, and the rest
;;      is scratch. It needs no alignment, and is best in internal RAM, where a tap takes
;;      one cycle. The output may be the input.
;;
;;  PSEUDO-C NOTATION
;;      output[n] = sum over k < length of taps[k] * input[n - k];
;;
;;  DSPWRAP ARGUMENT INFO
;;      c3x_fir (output)output,(input)input,(count)count,(input)taps,(constant)length,
;;              (updated)history
;;
;;  DSPWRAP EXTENTS
;;      output  count=count
;;      input   count=count
;;      taps    count=length
;;      length  range=1..4096 typical=64
;;      history count=length+count internal
;;
;;  ACCURACY
;;      The error is 140 dB below the output, for noise through up to 300 random taps.
;;
;;  EXECUTION TIME
;;      length=64: at most 86*count+200 cycles
;;
;;  MEMORY USE
;;      at most 33 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;sound   .usect "arrays",100
;;fast    .set 87FE00h
;;        c3x_clear fast,16
;;        c3x_fir sound,sound,100,taps,16,fast
;;        .data
;;taps    .loop 16                            ; a moving average
;;        .float 0.0625
;;        .endloop
;;
;;  SOURCE
;;      macros/tms320c3x/ug/c3x_fir.asm

c3x_fir .macro output,input,count,taps,length,history
        c3x_range "length",length,1,4096
        c3x_count AR4,count,done?
        c3x_address AR0,output
        c3x_address AR1,input
        c3x_address AR2,taps
        c3x_address AR3,history
        LDI     length,IR0
        ADDI3   IR0,AR3,AR5             ; the newest sample's place

next?   LDF     *AR1++,R0
        STF     R0,*AR5
        LDF     0.0,R0
        LDF     0.0,R2
        LDI     (length)-1,RC
        RPTB    tap?
tap?    MPYF3   *AR2++,*AR5--,R0
||      ADDF3   R0,R2,R2
        ADDF    R0,R2
        STF     R2,*AR0++
        SUBI    IR0,AR2
        ADDI    (length)+1,AR5
        DBU     AR4,next?

        SUBI    IR0,AR5                 ; move the latest inputs to the front
        LDI     (length)-1,RC
        RPTB    keep?
        LDF     *AR5++,R0
keep?   STF     R0,*AR3++
done?
        .endm
