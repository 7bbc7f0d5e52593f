;;  NAME
;;      vramp (AP macro) - a ramp, from a start and a step in memory
;;
;;  SYNOPSIS
;;      vramp pf,ic,sar,ar0,sari,ari0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_vramp_\ic\_ is unique
;;      sar   = space of the first value, x or y
;;      ar0   = address of the first value
;;      sari  = space of the step, x or y
;;      ari0  = address of the step
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      iout0 = stride of the output
;;      cnt0  = number of elements
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                       Initial value
;;      x:(R_X)+    ar      address of the first value    ar0
;;      x:(R_X)+    ari     address of the step           ari0
;;      x:(R_X)+    aout    address of the output         aout0
;;      x:(R_X)+    iout    stride of the output          iout0
;;      x:(R_X)+    cnt     number of elements            cnt0
;;
;;  DESCRIPTION
;;      Fills a vector with values that rise or fall in equal steps. The first
;;      value and the step are read before anything is written.
;;
;;      A value beyond full scale is limited. The running value has 8 bits of
;;      headroom, so the ramp must stay between -256 and 256. A count of 0
;;      writes nothing.
;;
;;  PSEUDO-C NOTATION
;;      first = sar:ar[0];
;;      step = sari:ari[0];
;;      for (n = 0; n < cnt; n++)
;;          sout:aout[n*iout] = limit(first + n*step);
;;
;;  MEMORY USE
;;      11 to 12 program words
;;
;;  EXECUTION TIME
;;      sar==sari: cnt+13 instruction cycles
;;      sar!=sari: cnt+12 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      vramp (prefix)pf,(instance)ic,
;;            (dspace)sar,(address)ar,
;;            (dspace)sari,(address)ari,
;;            (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvramp(ar, ari, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_xeb first,1,-0.5
;;      new_yeb step,1,0.03125
;;      new_yeb result,32,0
;;      vramp ap,1,x,first,y,step,y,result,1,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vramp.asm

vramp   macro   pf,ic,sar,ar0,sari,ari0,sout,aout0,iout0,cnt0
        part_vspace sar
        new_xarg pf\_vramp_\ic\_,ar,ar0
        part_vspace sari
        new_xarg pf\_vramp_\ic\_,ari,ari0
        part_voutput pf\_vramp_\ic\_,sout,aout0,iout0,cnt0

        move    x:(R_X)+,R_I1
        move    x:(R_X)+,R_I2
        move    x:(R_X)+,R_O
        move    x:(R_X)+,N_O
        move    x:(R_X)+,b
        if      @scp("sar","sari")
        move    sar:(R_I1),a
        tst     b               sari:(R_I2),sari\0
        else
        tst     b               sar:(R_I1),a sari:(R_I2),sari\0
        endif
        part_aramp sout,sari\0
        endm
