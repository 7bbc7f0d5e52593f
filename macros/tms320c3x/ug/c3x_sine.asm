;;  NAME
;;      c3x_sine (UG macro) - sines from the table
;;
;;  CHIP
;;      TMS320C3x
;;
;;  SYNOPSIS
;;      c3x_sine output,input,count,sine
;;
;;  MACRO ARGUMENTS
;;      output = the sines
;;      input  = phases in cycles, within 500,000 of zero
;;      count  = how many
;;      sine   = the table of c3x_sine_table
;;
;;  DESCRIPTION
;;      Interpolates along a line between two entries. The output may be the input.
;;
;;  PSEUDO-C NOTATION
;;      output[n] = sin(2 * pi * input[n]);
;;
;;  DSPWRAP ARGUMENT INFO
;;      c3x_sine (output)output,(input)input,(count)count,(table)sine
;;
;;  DSPWRAP EXTENTS
;;      output count=count
;;      input  count=count
;;
;;  ACCURACY
;;      The error is 130 dB below the sines.
;;
;;  EXECUTION TIME
;;      at most 13*count+24 cycles
;;
;;  MEMORY USE
;;      at most 26 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;wave    .usect "arrays",100
;;        c3x_sine wave,phases,100,sine
;;        .data
;;phases  .eval 0,step
;;        .loop 100                           ; two cycles
;;        .float step*0.02
;;        .eval step+1,step
;;        .endloop
;;        c3x_sine_table sine
;;
;;  SOURCE
;;      macros/tms320c3x/ug/c3x_sine.asm

c3x_sine .macro output,input,count,sine
        c3x_constants
        c3x_count RC,count,done?
        c3x_address AR0,output
        c3x_address AR1,input
        c3x_address AR2,sine
        LDI     1,AR3
        ADDI    AR2,AR3                 ; each entry's successor
        FLOAT   C3X_PERIOD,R7
        LDI     C3X_PERIOD-1,R6

        RPTB    last?
        MPYF3   *AR1++,R7,R0
        FIX     R0,R1
        AND3    R6,R1,IR0
        FLOAT   R1,R1
        SUBF    R1,R0                   ; the way from one entry to the next
        LDF     *+AR2(IR0),R2
        SUBF3   R2,*+AR3(IR0),R1
        MPYF    R1,R0
        ADDF    R2,R0
last?   STF     R0,*AR0++
done?
        .endm
