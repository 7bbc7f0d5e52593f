;;  NAME
;;      c3x_spectrum (UG macro) - the spectrum of a frame of sinusoids
;;
;;  CHIP
;;      TMS320C3x
;;
;;  SYNOPSIS
;;      c3x_spectrum spectrum,size,sinusoids,count,hop,cutoff,sine
;;
;;  MACRO ARGUMENTS
;;      spectrum  = the bins 0 to size/2, each a real and an imaginary part
;;      size      = points of the transform, such as 1024
;;      sinusoids = as they are at the frame's centre
;;      count     = how many
;;      hop       = samples from one centre to the next, such as 220; at most size/2
;;      cutoff    = a bin, at most size/2; 93 of 1024 is 4 kHz at 44.1 kHz
;;      sine      = the table of c3x_sine_table
;;
;;  DESCRIPTION
;;      Makes the spectrum from which c3x_ifft and c3x_overlap give the sum of the sinusoids
;;      of c3x_macros(7). The frame's centre is sample 0 of the transform.
;;
;;      A sinusoid below the cut-off is shared between the bins on either side of it. The
;;      shares solve the normal equations for the least squared error, weighted by the
;;      triangle of 2 hop samples that c3x_overlap applies. Any other goes to its nearest bin.
;;
;;  DSPWRAP ARGUMENT INFO
;;      c3x_spectrum (output)spectrum,(constant)size,(input)sinusoids,(count)count,
;;                   (constant)hop,(constant)cutoff,(table)sine
;;
;;  DSPWRAP EXTENTS
;;      spectrum  count=size+2
;;      size      range=32..4096 power-of-two typical=1024
;;      sinusoids count=count*3
;;      hop       range=2..2048 typical=220
;;      cutoff    range=0..2048 typical=93
;;      count     typical=20
;;
;;  ACCURACY
;;      The error is 64 dB below the same spectrum in doubles, for a hop up to size/4. The method
;;      itself is coarser. With 1,024 points and a hop of 220, a steady sinusoid midway between
;;      two bins comes out of c3x_overlap with its error 34 dB down if it is below the cut-off,
;;      and 27 dB down if not.
;;
;;  EXECUTION TIME
;;      at most 2*size+80*count+100 cycles
;;
;;  MEMORY USE
;;      at most 90 program words
;;
;;  CALLING PROGRAM TEMPLATE
;;bins    .usect "arrays",1024+2
;;        c3x_spectrum bins,1024,list,3,220,93,sine
;;        .data
;;list    .float 0.5,0.01,0.0, 0.3,0.05,0.25, 0.2,0.2,0.0
;;        c3x_sine_table sine
;;
;;  SOURCE
;;      macros/tms320c3x/ug/c3x_spectrum.asm

c3x_spectrum .macro spectrum,size,sinusoids,count,hop,cutoff,sine
        c3x_transform_size size
        c3x_range "hop",hop,2,(size)/2
        c3x_range "cut-off",cutoff,0,(size)/2
        c3x_clear spectrum,(size)+2
        c3x_count AR4,count,done?
        c3x_address AR0,sine
        c3x_address AR2,sinusoids
        c3x_address AR3,spectrum
        c3x_address AR5,pool?
        LDI     C3X_QUARTER,AR1
        ADDI    AR0,AR1                 ; the cosines
        B       next?

; With W(x) the triangle's transform at x bins, a sinusoid that is d above a bin has the shares g0 and g1 of
;
;       g0 + W(1) g1 = W(d)             g1 + g0 = (W(1-d) + W(d)) / (1 + W(1)) = 1 + S d (1-d)
;       W(1) g0 + g1 = W(1-d)           g1 - g0 = (W(1-d) - W(d)) / (1 - W(1)) = (2d - 1) (1 + D d (1-d))
;
; The polynomials are exact at d = 0, 1/4, 3/4 and 1, and between those finer than the sine table.
angle?  .set    C3X_PI/(size)
w_near? .set    $pow($sin(0.25*angle?*(hop))/$sin(0.25*angle?)/(hop),2)
w_far?  .set    $pow($sin(0.75*angle?*(hop))/$sin(0.75*angle?)/(hop),2)
w_one?  .set    $pow($sin(angle?*(hop))/$sin(angle?)/(hop),2)
pool?
half_s? .float  0.5*((w_near?+w_far?)/(1+w_one?)-1)/(0.25*0.75)
d?      .float  (2*(w_near?-w_far?)/(1-w_one?)-1)/(0.25*0.75)
period? .float  C3X_PERIOD
bins?   .float  size
limit?  .float  cutoff

next?   LDF     *+AR2(C3X_PHASE),R0
        MPYF    *+AR5(period?-pool?),R0
        ADDF    0.5,R0
        c3x_sinusoid AR2,R5,R1
        FIX     R0,IR0
        AND     C3X_PERIOD-1,IR0
        ADDI    C3X_SINUSOID,AR2
        MPYF    0.5,R5                  ; the other half is in the mirrored bins
        LDFZ    0.0,R1                  ; a silent one must still fall within the spectrum
        MPYF    *+AR5(bins?-pool?),R1
        CMPF    *+AR5(limit?-pool?),R1
        BLTD    pair?
        MPYF3   *+AR1(IR0),R5,R6
        MPYF3   *+AR0(IR0),R5,R7
        LDF     1.0,R3

        ADDF    0.5,R1
        BUD     upper?
        FIX     R1,R2
        ADDI    R2,R2
        ADDI3   R2,AR3,AR6

pair?   FIX     R1,R2
        FLOAT   R2,R0
        ADDI    R2,R2
        ADDI3   R2,AR3,AR6
        SUBF    R0,R1                   ; d
        SUBF3   R1,R3,R2
        MPYF    R1,R2                   ; d (1-d)
        MPYF3   *AR5,R2,R4
        ADDF    0.5,R4                  ; (g1 + g0) / 2
        MPYF    *+AR5(d?-pool?),R2
        ADDF    R2,R3
        SUBF    0.5,R1
        MPYF    R1,R3                   ; (g1 - g0) / 2
        SUBF3   R3,R4,R2
        ADDF    R4,R3
        c3x_add_to_bin R2
upper?  c3x_add_to_bin R3
        DBU     AR4,next?

        LDI     size,IR0                ; the first bin and the last are their own mirrors
        LDF     0.0,R2
        LDF     2.0,R1
        MPYF3   *AR3,R1,R0
        MPYF    *+AR3(IR0),R1
        STF     R0,*AR3
        STF     R1,*+AR3(IR0)
        STF     R2,*++AR3
        STF     R2,*+AR3(IR0)
done?
        .endm
