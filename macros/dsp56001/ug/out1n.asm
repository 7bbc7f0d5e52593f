;;  NAME
;;      out1n (UG macro) - mix a signal into a chosen channel of the output
;;
;;  SYNOPSIS
;;      out1n pf,ic,ispc,iadr0,sclN0,chanoff0
;;
;;  MACRO ARGUMENTS
;;      pf       = text that starts every label
;;      ic       = instance number, so that pf\_out1n_\ic\_ is unique
;;      ispc     = space of the input, x or y
;;      iadr0    = address of the input
;;      sclN0    = gain, a fraction
;;      chanoff0 = the channel: 0 is left, and 1 is right
;;
;;  DSP MEMORY ARGUMENTS
;;      Access     Name      Meaning                Initial value
;;      x:(R_X)+   sclN      gain                   sclN0
;;      x:(R_X)+   chanoff   the channel            chanoff0
;;      y:(R_Y)+   iadr      address of the input   iadr0
;;
;;  DESCRIPTION
;;      Adds a patch point, with a gain, to one channel of this tick's frames.
;;      The channel must be less than I_NCHANS: it is an offset into the frames,
;;      and a larger one writes behind them. The monitor clears the frames
;;      before each tick, and any number of instances may add to them. Each sum
;;      is rounded, so it is within half a unit of the last place, and limited
;;      to full scale.
;;
;;      The word behind the input and the frame behind the tick's are read and
;;      not used.
;;
;;  PSEUDO-C NOTATION
;;      out = x:X_DMA_WFP + chanoff;
;;      for (n = 0; n < I_NTICK; n++)
;;          y:out[2*n] = limit(round(y:out[2*n] + sclN * ispc:iadr[n]));
;;
;;  DSPWRAP ARGUMENT INFO
;;      out1n (prefix)pf,(instance)ic,(dspace)ispc,(input)iadr,sclN,chanoff
;;
;;  MAXIMUM EXECUTION TIME
;;      122 clock cycles a tick, with the code and the patch point on chip, if
;;      the input is in y.
;;
;;  MINIMUM EXECUTION TIME
;;      90 clock cycles a tick.
;;
;;  MEMORY USE
;;      14 to 15 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;      include 'music_macros'
;;      beg_orch 'example'
;;      new_yib signal,I_NTICK,0
;;      beg_orcl
;;          in1a orch,1,y,signal,F_ONE
;;          out1n orch,1,y,signal,0.5,1
;;      end_orcl
;;      end_orch 'example'
;;
;;  SOURCE
;;      macros/dsp56001/ug/out1n.asm
;;
;;  ALU REGISTER USE
;;      a, b = the sum, and the next word of the channel
;;      x0   = the input sample
;;      x1   = the gain

out1n   macro   pf,ic,ispc,iadr0,sclN0,chanoff0
        new_xarg pf\_out1n_\ic\_,sclN,sclN0
        new_xarg pf\_out1n_\ic\_,chanoff,chanoff0
        new_yarg pf\_out1n_\ic\_,iadr,iadr0

        move    x:X_DMA_WFP,R_O
        move    x:(R_X)+,x1
        move    x:(R_X)+,N_O
        move    y:(R_Y)+,R_I1
        move    (R_O)+N_O
        part_mix_channel ispc
        endm
