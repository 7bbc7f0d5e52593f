;;  NAME
;;      mul1add2 (UG macro) - a signal plus the product of two others
;;
;;  SYNOPSIS
;;      mul1add2 pf,ic,sout,aout0,i1spc,i1adr0,i2spc,i2adr0,i3spc,i3adr0
;;
;;  MACRO ARGUMENTS
;;      pf     = text that starts every label
;;      ic     = instance number, so that pf\_mul1add2_\ic\_ is unique
;;      sout   = space of the output, x or y
;;      aout0  = address of the output
;;      i1spc  = space of the first input, x or y
;;      i1adr0 = address of the first input
;;      i2spc  = space of the second input, x or y
;;      i2adr0 = address of the second input
;;      i3spc  = space of the third input, x or y
;;      i3adr0 = address of the third input
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name    Meaning                       Initial value
;;      x:(R_X)+   i1adr   address of the first input    i1adr0
;;      x:(R_X)+   i2adr   address of the second input   i2adr0
;;      y:(R_Y)+   i3adr   address of the third input    i3adr0
;;      y:(R_Y)+   aout    address of the output         aout0
;;
;;  DESCRIPTION
;;      Adds the product of the second and the third input to the first. Each
;;      sum is rounded, so it is within half a unit of the last place, and
;;      limited to full scale. The output may be any of the inputs. It is
;;      fastest with two of the four signals in each space.
;;
;;      The word behind each input is read and not used.
;;
;;  PSEUDO-C NOTATION
;;      for (n = 0; n < I_NTICK; n++)
;;          sout:aout[n] = limit(round(i1spc:i1adr[n]
;;                                     + i2spc:i2adr[n] * i3spc:i3adr[n]));
;;
;;  DSPWRAP ARGUMENT INFO
;;      mul1add2 (prefix)pf,(instance)ic,(dspace)sout,(output)aout,
;;               (dspace)i1spc,(input)i1adr,(dspace)i2spc,(input)i2adr,
;;               (dspace)i3spc,(input)i3adr
;;
;;  MAXIMUM EXECUTION TIME
;;      154 clock cycles a tick, with code and data on chip, if all four signals
;;      are in one space.
;;
;;  MINIMUM EXECUTION TIME
;;      88 clock cycles a tick.
;;
;;  MEMORY USE
;;      13 to 16 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_xib tremolo,I_NTICK,0
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          oscw orch,1,x,tremolo,@cos(0.002),@sin(0.002),0.5,0
;;          mul1add2 orch,1,y,signal,y,signal,y,signal,x,tremolo
;;          out2sum orch,1,y,signal,F_ONE,F_ONE
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/mul1add2.asm
;;
;;  ALU REGISTER USE
;;      a, b     = the first input, and the sum
;;      x0 or y0 = the second input
;;      x1 or y1 = the third input

mul1add2 macro pf,ic,sout,aout0,i1spc,i1adr0,i2spc,i2adr0,i3spc,i3adr0
        new_xarg pf\_mul1add2_\ic\_,i1adr,i1adr0
        new_xarg pf\_mul1add2_\ic\_,i2adr,i2adr0
        new_yarg pf\_mul1add2_\ic\_,i3adr,i3adr0
        new_yarg pf\_mul1add2_\ic\_,aout,aout0

; The four signals move in two pairs: R_O with R_I1, and R_I2 with R_X, which is borrowed for the third input. The
; first input pairs with the output if their spaces differ.
        if      @scp("i1spc","sout")
        mul1add2_pointers R_I2,R_I1
        part_two_moves move,"i1spc:(R_I2)+,a","i3spc:(R_X)+,i3spc\1"
        move    i2spc:(R_I1)+,i2spc\0

        do      #I_NTICK,_done
        part_two_moves "macr i2spc\0,i3spc\1,a","i1spc:(R_I2)+,b","i3spc:(R_X)+,i3spc\1"
        part_two_moves "tfr b,a","a,sout:(R_O)+","i2spc:(R_I1)+,i2spc\0"
_done
        else
        mul1add2_pointers R_I1,R_I2
        part_two_moves move,"i2spc:(R_I2)+,i2spc\0","i3spc:(R_X)+,i3spc\1"
        move    i1spc:(R_I1)+,a

        do      #I_NTICK,_done
        part_two_moves "macr i2spc\0,i3spc\1,a","i2spc:(R_I2)+,i2spc\0","i3spc:(R_X)+,i3spc\1"
        move    a,sout:(R_O)+   i1spc:(R_I1)+,a
_done
        endif
        move    N_X,R_X
        nop                             ; the next macro uses R_X at once
        endm

mul1add2_pointers macro first,second
        move    x:(R_X)+,first
        move    x:(R_X)+,second
        move    R_X,N_X
        move    y:(R_Y)+,R_X
        move    y:(R_Y)+,R_O
        endm
