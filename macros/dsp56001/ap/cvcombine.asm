;;  NAME
;;      cvcombine (AP macro) - a complex vector from two real ones
;;
;;  SYNOPSIS
;;      cvcombine pf,ic,sinp1,ainp10,iinp10,sinp2,ainp20,iinp20,sout,aout0,iout0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf     = text that starts every label
;;      ic     = instance number, so that pf\_cvcombine_\ic\_ is unique
;;      sinp1  = space of the real parts, x or y
;;      ainp10 = address of the real parts
;;      iinp10 = stride of the real parts
;;      sinp2  = space of the imaginary parts, x or y
;;      ainp20 = address of the imaginary parts
;;      iinp20 = stride of the imaginary parts
;;      sout   = space of the output, x or y
;;      aout0  = address of the output
;;      iout0  = stride of the output
;;      cnt0   = number of elements
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name    Meaning                           Initial value
;;      x:(R_X)+    ainp1   address of the real parts         ainp10
;;      x:(R_X)+    iinp1   stride of the real parts          iinp10
;;      x:(R_X)+    ainp2   address of the imaginary parts    ainp20
;;      x:(R_X)+    iinp2   stride of the imaginary parts     iinp20
;;      x:(R_X)+    aout    address of the output             aout0
;;      x:(R_X)+    iout    stride of the output              iout0
;;      x:(R_X)+    cnt     number of elements                cnt0
;;
;;  DESCRIPTION
;;      Makes a complex vector of two real ones. Either input may be the real
;;      or the imaginary parts of the output.
;;
;;      A complex element is a real part with its imaginary part in the next
;;      word. Strides count words, so adjacent complex elements have a stride
;;      of 2. A count of 0 writes nothing.
;;
;;      The element behind the first input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++) {
;;          real = sinp1:ainp1[n*iinp1];
;;          imaginary = sinp2:ainp2[n*iinp2];
;;          sout:aout[n*iout]   = real;
;;          sout:aout[n*iout+1] = imaginary;
;;      }
;;
;;  MEMORY USE
;;      17 to 19 program words
;;
;;  EXECUTION TIME
;;      sinp1==sout, sinp2==sout: 4*cnt+17 instruction cycles
;;      sinp1!=sinp2: 3*cnt+17 instruction cycles
;;      sinp1!=sout, sinp2!=sout: 2*cnt+17 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      cvcombine (prefix)pf,(instance)ic,
;;                (dspace)sinp1,(input)ainp1,iinp1,
;;                (dspace)sinp2,(input)ainp2,iinp2,
;;                (dspace)sout,(output)aout,iout,cnt
;;
;;  DSPWRAP EXTENTS
;;      aout  complex
;;      cnt   may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPcvcombine(ainp1, iinp1, ainp2, iinp2, aout, iout, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_xeb reals,32,0.25
;;      new_xeb imaginaries,32,-0.5
;;      new_yeb result,64,0
;;      cvcombine ap,1,x,reals,1,x,imaginaries,1,y,result,2,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/cvcombine.asm

cvcombine macro pf,ic,sinp1,ainp10,iinp10,sinp2,ainp20,iinp20,sout,aout0,iout0,cnt0
        part_vinput pf\_cvcombine_\ic\_,1,sinp1,ainp10,iinp10
        part_vinput pf\_cvcombine_\ic\_,2,sinp2,ainp20,iinp20
        part_voutput pf\_cvcombine_\ic\_,sout,aout0,iout0,cnt0

; Both inputs take pointers of the low bank, so that each can move in parallel with the output.
        move    x:(R_X)+,R_I1
        move    x:(R_X)+,N_I1
        move    x:(R_X)+,R_L
        move    x:(R_X)+,N_L
        part_aparts
        jle     _done

        move    sinp1:(R_I1)+N_I1,a
        do      b,_done
        part_vboth move,sinp2,"sinp2:(R_L)+N_L,b",sout,"a,sout:(R_O)+N_O"
        part_vboth move,sinp1,"sinp1:(R_I1)+N_I1,a",sout,"b,sout:(R_I2)+N_I2"
_done
        endm
