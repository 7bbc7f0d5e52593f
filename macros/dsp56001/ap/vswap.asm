;;  NAME
;;      vswap (AP macro) - the exchange of two vectors
;;
;;  SYNOPSIS
;;      vswap pf,ic,sinp_a,ainp_a0,iinp_a0,sinp_b,ainp_b0,iinp_b0,cnt0
;;
;;  MACRO ARGUMENTS
;;      pf      = text that starts every label
;;      ic      = instance number, so that pf\_vswap_\ic\_ is unique
;;      sinp_a  = space of the first vector, x or y
;;      ainp_a0 = address of the first vector
;;      iinp_a0 = stride of the first vector
;;      sinp_b  = space of the second vector, x or y
;;      ainp_b0 = address of the second vector
;;      iinp_b0 = stride of the second vector
;;      cnt0    = number of elements
;;
;;  DSP MEMORY ARGUMENTS
;;      Access      Name     Meaning                         Initial value
;;      x:(R_X)+    ainp_a   address of the first vector     ainp_a0
;;      x:(R_X)+    iinp_a   stride of the first vector      iinp_a0
;;      x:(R_X)+    ainp_b   address of the second vector    ainp_b0
;;      x:(R_X)+    iinp_b   stride of the second vector     iinp_b0
;;      x:(R_X)+    cnt      number of elements              cnt0
;;
;;  DESCRIPTION
;;      Exchanges two vectors, element by element. A count of 0 writes nothing.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < cnt; n++) {
;;          kept = sinp_a:ainp_a[n*iinp_a];
;;          sinp_a:ainp_a[n*iinp_a] = sinp_b:ainp_b[n*iinp_b];
;;          sinp_b:ainp_b[n*iinp_b] = kept;
;;      }
;;
;;  MEMORY USE
;;      12 to 14 program words
;;
;;  EXECUTION TIME
;;      sinp_a==sinp_b: 4*cnt+12 instruction cycles
;;      sinp_a!=sinp_b: 2*cnt+12 instruction cycles
;;
;;      That is with code and data on chip, and counts of at least 1.
;;
;;  DSPWRAP ARGUMENT INFO
;;      vswap (prefix)pf,(instance)ic,
;;            (dspace)sinp_a,(input)ainp_a,iinp_a,
;;            (dspace)sinp_b,(input)ainp_b,iinp_b,cnt
;;
;;  DSPWRAP EXTENTS
;;      cnt  may-be-zero
;;
;;  DSPWRAP C SYNTAX
;;      ierr = DSPAPvswap(ainp_a, iinp_a, ainp_b, iinp_b, cnt);
;;
;;  CALLING DSP PROGRAM TEMPLATE
;;      include 'ap_macros'
;;      beg_ap 'example'
;;      new_xeb first,32,0.25
;;      new_yeb second,32,-0.5
;;      vswap ap,1,x,first,1,y,second,1,32
;;      end_ap 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ap/vswap.asm

vswap   macro   pf,ic,sinp_a,ainp_a0,iinp_a0,sinp_b,ainp_b0,iinp_b0,cnt0
        part_vinput pf\_vswap_\ic\_,_a,sinp_a,ainp_a0,iinp_a0
        part_vinput pf\_vswap_\ic\_,_b,sinp_b,ainp_b0,iinp_b0
        new_xarg pf\_vswap_\ic\_,cnt,cnt0

        move    x:(R_X)+,R_I1
        move    x:(R_X)+,N_I1
        move    x:(R_X)+,R_I2
        move    x:(R_X)+,N_I2
        move    x:(R_X)+,b
        tst     b
        jle     _done

        do      b,_done
        if      @scp("sinp_a","sinp_b")
        move    sinp_a:(R_I1),a
        move    sinp_b:(R_I2),b
        move    b,sinp_a:(R_I1)+N_I1
        move    a,sinp_b:(R_I2)+N_I2
        else
        move    sinp_a:(R_I1),a sinp_b:(R_I2),b
        move    b,sinp_a:(R_I1)+N_I1 a,sinp_b:(R_I2)+N_I2
        endif
_done
        endm
