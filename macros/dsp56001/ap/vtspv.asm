;;  NAME
;;      vtspv (AP macro) - a vector times a scalar, plus a vector
;;
;;  SYNOPSIS
;;      vtspv pf,ic,sinp_a,ainp_a0,iinp_a0,sinp_b,ainp_b0,iinp_b0,sins,ains0,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf      = text that starts every label
;;      ic      = instance number, so that pf\_vtspv_\ic\_ is unique
;;      sinp_a  = space of input A, x or y
;;      ainp_a0 = address of input A
;;      iinp_a0 = stride of input A, in words
;;      sinp_b  = space of input B, x or y
;;      ainp_b0 = address of input B
;;      iinp_b0 = stride of input B, in words
;;      sins    = space of the scalar, x or y
;;      ains0   = address of the scalar
;;      sout    = space of the output, x or y
;;      aout0   = address of the output
;;      iout0   = stride of the output, in words
;;      cnt0    = number of elements, from 0 to 65535
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name     Meaning                   Initial value
;;      x:(R_X)+    ainp_a   address of input A        ainp_a0
;;      x:(R_X)+    iinp_a   stride of input A         iinp_a0
;;      x:(R_X)+    ainp_b   address of input B        ainp_b0
;;      x:(R_X)+    iinp_b   stride of input B         iinp_b0
;;      x:(R_X)+    ains     address of the scalar     ains0
;;      x:(R_X)+    aout     address of the output     aout0
;;      x:(R_X)+    iout     stride of the output      iout0
;;      x:(R_X)+    cnt      number of elements        cnt0
;;
;;  DESCRIPTION
;;      Multiplies A by a word of memory and adds B, element by element. The
;;      result is rounded once, and limited to full scale.
;;
;;      A stride may be negative. A count of 0 writes nothing. The output may
;;      be one of the inputs, with the same stride. The element behind each
;;      input may be read, and is not used. The scalar is read once, before
;;      anything is written.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++)
;;          sout:aout[n*iout] =
;;              limit(round(sinp_a:ainp_a[n*iinp_a] * sins:ains[0] + sinp_b:ainp_b[n*iinp_b]));
;;
;;  MEMORY USE
;;      16 to 17 program words
;;
;;  EXECUTION TIME
;;      sinp_a!=sinp_b: 2*cnt+16 instruction cycles
;;      sinp_a==sinp_b, sinp_b!=sout: 2*cnt+17 instruction cycles
;;      sinp_a==sinp_b, sinp_b==sout: 3*cnt+16 instruction cycles
;;
;;  DSPWRAP ARGUMENT INFO
;;      vtspv (prefix)pf,(instance)ic,
;;            (dspace)sinp_a,(input)ainp_a,iinp_a,
;;            (dspace)sinp_b,(input)ainp_b,iinp_b,
;;            (dspace)sins,ains,
;;            (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvtspv(ainp_a, iinp_a, ainp_b, iinp_b, ains, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'tvtspv'
;;      new_xeb in_a,32,0.25
;;      new_yeb in_b,32,0.5
;;      new_xeb scalar,1,0.5
;;      new_yeb result,32,0
;;      vtspv ap,1,x,in_a,1,y,in_b,1,x,scalar,y,result,1,32
;;      end_ap 'tvtspv'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vtspv.asm

vtspv   macro   pf,ic,sinp_a,ainp_a0,iinp_a0,sinp_b,ainp_b0,iinp_b0,sins,ains0,sout,aout0,iout0,cnt0
        part_vinput pf\_vtspv_\ic\_,_a,sinp_a,ainp_a0,iinp_a0
        part_vinput pf\_vtspv_\ic\_,_b,sinp_b,ainp_b0,iinp_b0
        new_xarg pf\_vtspv_\ic\_,ains,ains0
        part_voutput pf\_vtspv_\ic\_,sout,aout0,iout0,cnt0

        part_vscaled +,sinp_a,sinp_b,sins,sout
        endm
