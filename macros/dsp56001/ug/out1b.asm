;;  NAME
;;      out1b (UG macro) - mix a signal into the right channel of the output
;;
;;  SYNOPSIS
;;      out1b pf,ic,ispc,iadr0,sclB0
;;
;;  MACRO ARGUMENTS
;;      pf    = text that starts every label
;;      ic    = instance number, so that pf\_out1b_\ic\_ is unique
;;      ispc  = space of the input, x or y
;;      iadr0 = address of the input
;;      sclB0 = gain, a fraction
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name   Meaning                Initial value
;;      x:(R_X)+   sclB   gain                   sclB0
;;      y:(R_Y)+   iadr   address of the input   iadr0
;;
;;  DESCRIPTION
;;      Adds a patch point, with a gain, to the right channel of this tick's
;;      frames. The monitor clears the frames before each tick, and any number
;;      of instances may add to them. Each sum is rounded, so it is within half
;;      a unit of the last place, and limited to full scale.
;;
;;      The word behind the input and the frame behind the tick's are read and
;;      not used.
;;
;;  PSEUDO-C NOTATION
;;      out = x:X_DMA_WFP;
;;      for (n = 0; n < I_NTICK; n++)
;;          y:out[2*n+1] = limit(round(y:out[2*n+1] + sclB * ispc:iadr[n]));
;;
;;  DSPWRAP ARGUMENT INFO
;;      out1b (prefix)pf,(instance)ic,(dspace)ispc,(input)iadr,sclB
;;
;;  MAXIMUM EXECUTION TIME
;;      118 clock cycles a tick, with the code and the patch point on chip, if
;;      the input is in y.
;;
;;  MINIMUM EXECUTION TIME
;;      86 clock cycles a tick.
;;
;;  MEMORY USE
;;      12 to 13 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          out1b orch,1,y,signal,0.5
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/out1b.asm
;;
;;  ALU REGISTER USE
;;      a, b = the sum, and the next word of the channel
;;      x0   = the input sample
;;      x1   = the gain

out1b   macro   pf,ic,ispc,iadr0,sclB0
        new_xarg pf\_out1b_\ic\_,sclB,sclB0
        new_yarg pf\_out1b_\ic\_,iadr,iadr0

        move    x:X_DMA_WFP,R_O
        move    y:(R_Y)+,R_I1
        move    x:(R_X)+,x1     y:(R_O)+,a      ; the load from y only steps past the left word
        part_mix_channel ispc
        endm
