;;  NAME
;;      vmove (AP macro) - copy a vector
;;
;;  SYNOPSIS
;;      vmove pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_vmove_\ic\_ is unique
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      iinp0 = stride of the input, in words
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      iout0 = stride of the output, in words
;;      cnt0  = number of elements, from 0 to 65535
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name     Meaning                   Initial value
;;      x:(R_X)+    ainp     address of the input      ainp0
;;      x:(R_X)+    iinp     stride of the input       iinp0
;;      x:(R_X)+    aout     address of the output     aout0
;;      x:(R_X)+    iout     stride of the output      iout0
;;      x:(R_X)+    cnt      number of elements        cnt0
;;
;;  DESCRIPTION
;;      Copies a vector, word for word.
;;
;;      A stride may be negative. A count of 0 writes nothing. The output may
;;      be the input, with the same stride. The element behind the input may be
;;      read, and is not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++)
;;          sout:aout[n*iout] = sinp:ainp[n*iinp];
;;
;;  MEMORY USE
;;      11 to 12 program words
;;
;;  EXECUTION TIME
;;      sinp==sout: 2*cnt+12 instruction cycles
;;      sinp!=sout: cnt+12 instruction cycles
;;
;;  DSPWRAP ARGUMENT INFO
;;      vmove (prefix)pf,(instance)ic,
;;            (dspace)sinp,(input)ainp,iinp,
;;            (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvmove(ainp, iinp, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'tvmove'
;;      new_xeb input,32,0.25
;;      new_yeb result,32,0
;;      vmove ap,1,x,input,1,y,result,1,32
;;      end_ap 'tvmove'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vmove.asm

vmove   macro   pf,ic,sinp,ainp0,iinp0,sout,aout0,iout0,cnt0
        part_vinput pf\_vmove_\ic\_,,sinp,ainp0,iinp0
        part_voutput pf\_vmove_\ic\_,sout,aout0,iout0,cnt0

        part_vpoint 'I1,O'
        part_vcopy sinp,sout
        endm
