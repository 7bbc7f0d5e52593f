;;  NAME
;;      cvtcv (AP macro) - the product of two complex vectors
;;
;;  SYNOPSIS
;;      cvtcv pf,ic,sinp1,ainp10,iinp10,sinp2,ainp20,iinp20,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf     = text that starts every label
;;      ic     = instance number, so that pf\_cvtcv_\ic\_ is unique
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
;;      Multiplies two complex vectors, element by element. Each part is
;;      rounded once, and limited to full scale. The output may be either of
;;      the inputs.
;;
;;      A complex element is a real part with its imaginary part in the next
;;      word. Strides count words, so adjacent complex elements have a stride
;;      of 2. A count of 0 writes nothing.
;;
;;      The element behind each input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++) {
;;          p = &sinp1:ainp1[n*iinp1];
;;          q = &sinp2:ainp2[n*iinp2];
;;          real = p[0]*q[0] - p[1]*q[1];
;;          imaginary = p[0]*q[1] + p[1]*q[0];
;;          sout:aout[n*iout]   = limit(round(real));
;;          sout:aout[n*iout+1] = limit(round(imaginary));
;;      }
;;
;;  MEMORY USE
;;      23 to 25 program words
;;
;;  EXECUTION TIME
;;      sinp1==sinp2, sinp1==sout: 6*cnt+21 instruction cycles
;;      sinp1==sinp2, sinp1!=sout: 4*cnt+21 instruction cycles
;;      sinp1!=sinp2: 4*cnt+21 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      cvtcv (prefix)pf,(instance)ic,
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
;;      ierr = DSPAPcvtcv(ainp1, iinp1, ainp2, iinp2, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_xeb first,64,0.25
;;      new_yeb second,64,-0.5
;;      new_yeb result,64,0
;;      cvtcv ap,1,x,first,2,y,second,2,y,result,2,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/cvtcv.asm

cvtcv   macro   pf,ic,sinp1,ainp10,iinp10,sinp2,ainp20,iinp20,sout,aout0,iout0,cnt0
        part_vinput pf\_cvtcv_\ic\_,1,sinp1,ainp10,iinp10
        part_vinput pf\_cvtcv_\ic\_,2,sinp2,ainp20,iinp20
        part_voutput pf\_cvtcv_\ic\_,sout,aout0,iout0,cnt0

; R_I1 can move in parallel with R_O, so it takes an input that is not in the output's space, if there is one.
        if      @scp("sinp1","sout")
        part_acpair R_I2,N_I2,R_I1,N_I1
        cvtcv_loop sinp2,sinp1,sout
        else
        part_acpair R_I1,N_I1,R_I2,N_I2
        cvtcv_loop sinp1,sinp2,sout
        endif
        endm

; The spaces are those of R_I1, R_I2 and R_O. In a parallel move, the input at R_I1 can only go to the registers of
; its own space.
cvtcv_loop macro first,second,sout
        if      @scp("first",'x')
        cvtcv_products first,x0,x1,second,y0,y1,sout
        else
        cvtcv_products first,y0,y1,second,x0,x1,sout
        endif
        endm

; The real part is made in a and the imaginary part in b. In this order of the four products, each frees a register
; for one load.
cvtcv_products macro first,re1,im1,second,re2,im2,sout
        jle     _done
        move    second:(R_I2)+,re2
        move    first:(R_I1)+,re1
        mpy     re1,re2,a       first:(R_I1)+N_I1,im1

        do      b,_done
        mpy     im1,re2,b       second:(R_I2)+N_I2,im2
        macr    -im1,im2,a      second:(R_I2)+,re2
        if      @scp("first","sout")
        macr    re1,im2,b       first:(R_I1)+,re1
        move    a,sout:(R_O)+
        mpy     re1,re2,a       first:(R_I1)+N_I1,im1
        move    b,sout:(R_O)+N_O
        else
        macr    re1,im2,b       first:(R_I1)+,re1 a,sout:(R_O)+
        mpy     re1,re2,a       first:(R_I1)+N_I1,im1 b,sout:(R_O)+N_O
        endif
_done
        endm
