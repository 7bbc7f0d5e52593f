;;  NAME
;;      vclear (AP macro) - set a vector to zero
;;
;;  SYNOPSIS
;;      vclear pf,ic,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_vclear_\ic\_ is unique
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      iout0 = stride of the output, in words
;;      cnt0  = number of elements, from 0 to 65535
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name     Meaning                   Initial value
;;      x:(R_X)+    aout     address of the output     aout0
;;      x:(R_X)+    iout     stride of the output      iout0
;;      x:(R_X)+    cnt      number of elements        cnt0
;;
;;  DESCRIPTION
;;      Stores zero in each element.
;;
;;      The stride may be negative. A count of 0 writes nothing.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++)
;;          sout:aout[n*iout] = 0;
;;
;;  MEMORY USE
;;      9 program words
;;
;;  EXECUTION TIME
;;      cnt+10 instruction cycles
;;
;;  DSPWRAP ARGUMENT INFO
;;      vclear (prefix)pf,(instance)ic,
;;             (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvclear(aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'tvclear'
;;      new_yeb result,32,0
;;      vclear ap,1,y,result,1,32
;;      end_ap 'tvclear'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vclear.asm

vclear  macro   pf,ic,sout,aout0,iout0,cnt0
        part_voutput pf\_vclear_\ic\_,sout,aout0,iout0,cnt0

        part_vfill sout,'clr a',''
        endm
