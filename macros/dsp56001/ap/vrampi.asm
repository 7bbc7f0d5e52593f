;;  NAME
;;      vrampi (AP macro) - a ramp, from a start and a step that are arguments
;;
;;  SYNOPSIS
;;      vrampi pf,ic,ar0,ari0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_vrampi_\ic\_ is unique
;;      ar0   = first value
;;      ari0  = step
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      iout0 = stride of the output
;;      cnt0  = number of elements
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                  Initial value
;;      x:(R_X)+    ar      first value              ar0
;;      x:(R_X)+    ari     step                     ari0
;;      x:(R_X)+    aout    address of the output    aout0
;;      x:(R_X)+    iout    stride of the output     iout0
;;      x:(R_X)+    cnt     number of elements       cnt0
;;
;;  DESCRIPTION
;;      Fills a vector with values that rise or fall in equal steps.
;;
;;      A value beyond full scale is limited. The running value has 8 bits of
;;      headroom, so the ramp must stay between -256 and 256. A count of 0
;;      writes nothing.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++)
;;          sout:aout[n*iout] = limit(ar + n*ari);
;;
;;  MEMORY USE
;;      11 program words
;;
;;  EXECUTION TIME
;;      cnt+12 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      vrampi (prefix)pf,(instance)ic,ar,ari,
;;             (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvrampi(ar, ari, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_yeb result,32,0
;;      vrampi ap,1,-0.5,0.03125,y,result,1,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vrampi.asm

vrampi  macro   pf,ic,ar0,ari0,sout,aout0,iout0,cnt0
        new_xarg pf\_vrampi_\ic\_,ar,ar0
        new_xarg pf\_vrampi_\ic\_,ari,ari0
        part_voutput pf\_vrampi_\ic\_,sout,aout0,iout0,cnt0

        move    x:(R_X)+,a
        move    x:(R_X)+,x0
        move    x:(R_X)+,R_O
        move    x:(R_X)+,N_O
        move    x:(R_X)+,b
        tst     b
        part_aramp sout,x0
        endm
