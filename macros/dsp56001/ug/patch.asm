;;  NAME
;;      patch (UG macro) - a copy of a signal
;;
;;  SYNOPSIS
;;      patch pf,ic,sout,aout0,ispc,iadr0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_patch_\ic\_ is unique
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      ispc  = space of the input, x or y
;;      iadr0 = address of the input
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                 Initial value
;;      x:(R_X)+   iadr   address of the input    iadr0
;;      y:(R_Y)+   aout   address of the output   aout0
;;
;;  DESCRIPTION
;;      Copies one patch point to another, which may be in the other space.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++)
;;          sout:aout[n] = ispc:iadr[n];
;;
;;  DSPWRAP ARGUMENT INFO
;;      patch (prefix)pf,(instance)ic,(dspace)sout,(output)aout,(dspace)ispc,
;;            (input)iadr
;;
;;  MAXIMUM EXECUTION TIME
;;      74 clock cycles a tick, with code and data on chip, if the input is in
;;      the space of the output.
;;
;;  MINIMUM EXECUTION TIME
;;      42 clock cycles a tick.
;;
;;  MEMORY USE
;;      6 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_xib source,I_NTICK,0
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,x,source,F_ONE
;;          patch orch,1,y,signal,x,source
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/patch.asm
;;
;;  ALU REGISTER USE
;;      a = the sample

patch   macro   pf,ic,sout,aout0,ispc,iadr0
        new_xarg pf\_patch_\ic\_,iadr,iadr0
        new_yarg pf\_patch_\ic\_,aout,aout0

        move    x:(R_X)+,R_I1
        move    y:(R_Y)+,R_O
        part_copy_tick sout,ispc
        endm
