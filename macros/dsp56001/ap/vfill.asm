;;  NAME
;;      vfill (AP macro) - fill a vector with a scalar
;;
;;  SYNOPSIS
;;      vfill pf,ic,scnst,acnst0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf     = text that starts every label
;;      ic     = instance number, so that pf\_vfill_\ic\_ is unique
;;      scnst  = space of the scalar, x or y
;;      acnst0 = address of the scalar
;;      sout   = space of the output, x or y
;;      aout0  = address of the output
;;      iout0  = stride of the output, in words
;;      cnt0   = number of elements, from 0 to 65535
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name     Meaning                   Initial value
;;      x:(R_X)+    acnst    address of the scalar     acnst0
;;      x:(R_X)+    aout     address of the output     aout0
;;      x:(R_X)+    iout     stride of the output      iout0
;;      x:(R_X)+    cnt      number of elements        cnt0
;;
;;  DESCRIPTION
;;      Stores a word of memory in each element.
;;
;;      The stride may be negative. A count of 0 writes nothing. The scalar is
;;      read once, before anything is written.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++)
;;          sout:aout[n*iout] = scnst:acnst[0];
;;
;;  MEMORY USE
;;      10 program words
;;
;;  EXECUTION TIME
;;      cnt+11 instruction cycles
;;
;;  DSPWRAP ARGUMENT INFO
;;      vfill (prefix)pf,(instance)ic,
;;            (dspace)scnst,acnst,
;;            (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvfill(acnst, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'tvfill'
;;      new_xeb scalar,1,0.5
;;      new_yeb result,32,0
;;      vfill ap,1,x,scalar,y,result,1,32
;;      end_ap 'tvfill'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vfill.asm

vfill   macro   pf,ic,scnst,acnst0,sout,aout0,iout0,cnt0
        new_xarg pf\_vfill_\ic\_,acnst,acnst0
        part_voutput pf\_vfill_\ic\_,sout,aout0,iout0,cnt0

        move    x:(R_X)+,R_I1
        part_vfill sout,move,"scnst:(R_I1),a"
        endm
