;;  NAME
;;      cvpcv (AP macro) - the sum of two complex vectors
;;
;;  SYNOPSIS
;;      cvpcv pf,ic,sinp1,ainp10,iinp10,sinp2,ainp20,iinp20,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf     = text that starts every label
;;      ic     = instance number, so that pf\_cvpcv_\ic\_ is unique
;;      sinp1  = space of the first input, x or y
;;      ainp10 = address of the first input
;;      iinp10 = stride of the first input
;;      sinp2  = space of the second input, x or y
;;      ainp20 = address of the second input
;;      iinp20 = stride of the second input
;;      sout   = space of the output, x or y
;;      aout0  = address of the output
;;      iout0  = stride of the output
;;      cnt0   = number of elements
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                        Initial value
;;      x:(R_X)+    ainp1   address of the first input     ainp10
;;      x:(R_X)+    iinp1   stride of the first input      iinp10
;;      x:(R_X)+    ainp2   address of the second input    ainp20
;;      x:(R_X)+    iinp2   stride of the second input     iinp20
;;      x:(R_X)+    aout    address of the output          aout0
;;      x:(R_X)+    iout    stride of the output           iout0
;;      x:(R_X)+    cnt     number of elements             cnt0
;;
;;  DESCRIPTION
;;      Adds two complex vectors, element by element. A part beyond full scale
;;      is limited. The output may be either of the inputs.
;;
;;      A complex element is a real part with its imaginary part in the next
;;      word. Strides count words, so adjacent complex elements have a stride
;;      of 2. A count of 0 writes nothing.
;;
;;      The element behind each input may be read, and is not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++) {
;;          p = &sinp1:ainp1[n*iinp1];
;;          q = &sinp2:ainp2[n*iinp2];
;;          sout:aout[n*iout]   = limit(p[0] + q[0]);
;;          sout:aout[n*iout+1] = limit(p[1] + q[1]);
;;      }
;;
;;  MEMORY USE
;;      20 to 24 program words
;;
;;  EXECUTION TIME
;;      sinp1==sinp2, sinp1==sout: 6*cnt+20 instruction cycles
;;      sinp1==sinp2, sinp1!=sout: 4*cnt+20 instruction cycles
;;      sinp1!=sinp2: 4*cnt+18 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      cvpcv (prefix)pf,(instance)ic,
;;            (dspace)sinp1,(input)ainp1,iinp1,
;;            (dspace)sinp2,(input)ainp2,iinp2,
;;            (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      ainp1  complex
;;      ainp2  complex
;;      aout   complex
;;      cnt    may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPcvpcv(ainp1, iinp1, ainp2, iinp2, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_xeb first,64,0.25
;;      new_yeb second,64,-0.5
;;      new_yeb result,64,0
;;      cvpcv ap,1,x,first,2,y,second,2,y,result,2,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/cvpcv.asm

cvpcv   macro   pf,ic,sinp1,ainp10,iinp10,sinp2,ainp20,iinp20,sout,aout0,iout0,cnt0
        part_vinput pf\_cvpcv_\ic\_,1,sinp1,ainp10,iinp10
        part_vinput pf\_cvpcv_\ic\_,2,sinp2,ainp20,iinp20
        part_voutput pf\_cvpcv_\ic\_,sout,aout0,iout0,cnt0

        part_acsum sinp1,sinp2,sout,add
        endm
