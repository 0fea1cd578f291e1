version: 1
turns:
- message: centrifugal pump 11 kW 0 rpm
  status: rejected
- message: "New enquiry: stone crusher, 9000 kW at 100 rpm"
  status: no_fit
