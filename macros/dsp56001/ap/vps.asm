;;  NAME
;;      vps (AP macro) - a vector plus a scalar
;;
;;  SYNOPSIS
;;      vps pf,ic,sinp,ainp0,iinp0,sins,ains0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_vps_\ic\_ is unique
;;      sinp  = space of the input, x or y
;;      ainp0 = address of the input
;;      iinp0 = stride of the input, in words
;;      sins  = space of the scalar, x or y
;;      ains0 = address of the scalar
;;      sout  = space of the output, x or y
;;      aout0 = address of the output
;;      iout0 = stride of the output, in words
;;      cnt0  = number of elements, from 0 to 65535
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name     Meaning                   Initial value
;;      x:(R_X)+    ainp     address of the input      ainp0
;;      x:(R_X)+    iinp     stride of the input       iinp0
;;      x:(R_X)+    ains     address of the scalar     ains0
;;      x:(R_X)+    aout     address of the output     aout0
;;      x:(R_X)+    iout     stride of the output      iout0
;;      x:(R_X)+    cnt      number of elements        cnt0
;;
;;  DESCRIPTION
;;      Adds a word of memory to each element. A result beyond full scale is
;;      limited.
;;
;;      A stride may be negative. A count of 0 writes nothing. The output may
;;      be the input, with the same stride. The element behind the input may be
;;      read, and is not used. The scalar is read once, before anything is
;;      written.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++)
;;          sout:aout[n*iout] = limit(sinp:ainp[n*iinp] + sins:ains[0]);
;;
;;  MEMORY USE
;;      14 to 25 program words
;;
;;  EXECUTION TIME
;;      sinp==sout: 2*cnt+14 instruction cycles
;;      sinp!=sout: cnt+22 to cnt+25 instruction cycles
;;
;;  DSPWRAP ARGUMENT INFO
;;      vps (prefix)pf,(instance)ic,
;;          (dspace)sinp,(input)ainp,iinp,
;;          (dspace)sins,ains,
;;          (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvps(ainp, iinp, ains, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'tvps'
;;      new_xeb input,32,0.25
;;      new_xeb scalar,1,0.5
;;      new_yeb result,32,0
;;      vps ap,1,x,input,1,x,scalar,y,result,1,32
;;      end_ap 'tvps'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vps.asm

vps     macro   pf,ic,sinp,ainp0,iinp0,sins,ains0,sout,aout0,iout0,cnt0
        part_vinput pf\_vps_\ic\_,,sinp,ainp0,iinp0
        new_xarg pf\_vps_\ic\_,ains,ains0
        part_voutput pf\_vps_\ic\_,sout,aout0,iout0,cnt0

        part_vscalar add,sinp,sins,sout
        endm
