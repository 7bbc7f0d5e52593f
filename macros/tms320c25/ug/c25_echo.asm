;;  NAME
;;      c25_echo (UG macro) - a delay line with feedback, mixed with its input
;;
;;  CHIP
;;      TMS320C25
;;
;;  SYNOPSIS
;;      c25_echo output,input,line,length,feedback0,dry0,wet0
;;
;;  MACRO ARGUMENTS
;;      output    = variable that gets the result
;;      input     = variable that holds the signal
;;      line      = address of the line in program RAM, which starts as 0
;;      length    = its length in samples, 1 to 32767
;;      feedback0 = share of each echo that goes round again
;;      dry0      = weight of the input in the output
;;      wet0      = weight of the echo in the output
;;
;;  DESCRIPTION
;;      Repeats a signal every length samples. What goes round is rounded toward 0, so
;;      the echoes die away to silence. The output may be the input.
;;
;;  PSEUDO-C NOTATION
;;      echo = p:line[place];
;;      p:line[place] = input + feedback * echo;
;;      output = dry * input + wet * echo;
;;      place = place > 0 ? place - 1 : length - 1;
;;
;;  DSPWRAP ARGUMENT INFO
;;      c25_echo (output)output,(input)input,(buffer)line,(constant)length,
;;               feedback,dry,wet
;;
;;  DSPWRAP EXTENTS
;;      line   count=length
;;      length range=1..32767
;;
;;  EXECUTION TIME
;;      35 to 37 cycles a sample
;;
;;  MEMORY USE
;;      32 program words
;;      4 own variables
;;
;;  CALLING PROGRAM TEMPLATE
;;      .include "voice_macros.asm"
;;      program_table tape,2000
;;      beg_voice 0
;;          c25_echo V_RESULT,V_INPUT,tape,2000,16384,32767,16384
;;      end_voice
;;
;;  SOURCE
;;      macros/tms320c25/ug/c25_echo.asm

c25_echo .macro  output,input,line,length,feedback0,dry0,wet0
        own_variables
feedback? .word feedback0
dry?    .word   dry0
wet?    .word   wet0
place?  .word   0

        sample_code
        LALK    line
        ADDS    place?
        PUSH
        TBLR    V_SCRATCH

        SPM     0                       ; products go in twice, so that -1 times -1 saturates
        ZALH    input
        LT      V_SCRATCH
        MPY     feedback?
        APAC
        APAC
        BGEZ    rounded?
        ADLK    7FFFh,1
rounded? SACH   V_SCRATCH
        POP
        TBLW    V_SCRATCH

        MPY     wet?                    ; T still holds the echo
        PAC
        LTA     input
        MPY     dry?
        APAC
        APAC
        SPM     1
        SACH    output

        LAR     AR1,place?
        BANZ    within?,*-
        LRLK    AR1,length-1
within? SAR     AR1,place?
        .endm
